<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>5acba87f-8088-4117-9320-245f0f83cedc</Id>
  <Version>1.0.3.0</Version>
  <ProviderName>udsm</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="udsm"/>
  <Description DefaultValue="Make, check and exchange UDS M files: Medicare Section 111 data for receivers and guaranty funds."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/support.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets>
      <Set Name="ExcelApi" MinVersion="1.12"/>
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long"/>
        </Runtimes>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Text"/>
            <LearnMoreUrl resid="Support.Url"/>
          </GetStarted>
          <FunctionFile resid="Taskpane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Udsm.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Udsm.Start">
                  <Label resid="Start.Label"/>
                  <Supertip>
                    <Title resid="Start.Label"/>
                    <Description resid="Start.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Udsm.Import">
                  <Label resid="Import.Label"/>
                  <Supertip>
                    <Title resid="Import.Title"/>
                    <Description resid="Import.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Import.16"/>
                    <bt:Image size="32" resid="Import.32"/>
                    <bt:Image size="80" resid="Import.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>udsmImport</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Udsm.Fill">
                  <Label resid="Fill.Label"/>
                  <Supertip>
                    <Title resid="Fill.Title"/>
                    <Description resid="Fill.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Fill.16"/>
                    <bt:Image size="32" resid="Fill.32"/>
                    <bt:Image size="80" resid="Fill.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>udsmFill</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Udsm.Check">
                  <Label resid="Check.Label"/>
                  <Supertip>
                    <Title resid="Check.Title"/>
                    <Description resid="Check.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Check.16"/>
                    <bt:Image size="32" resid="Check.32"/>
                    <bt:Image size="80" resid="Check.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>udsmCheck</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Udsm.Export">
                  <Label resid="Export.Label"/>
                  <Supertip>
                    <Title resid="Export.Title"/>
                    <Description resid="Export.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Export.16"/>
                    <bt:Image size="32" resid="Export.32"/>
                    <bt:Image size="80" resid="Export.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>udsmExport</FunctionName>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
          <ExtensionPoint xsi:type="ContextMenu">
            <OfficeMenu id="ContextMenuCell">
              <Control xsi:type="Button" id="Udsm.OpenReport">
                <Label resid="OpenReport.Label"/>
                <Supertip>
                  <Title resid="OpenReport.Label"/>
                  <Description resid="OpenReport.Tip"/>
                </Supertip>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Action xsi:type="ExecuteFunction">
                  <FunctionName>udsmOpenReport</FunctionName>
                </Action>
              </Control>
            </OfficeMenu>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
        <bt:Image id="Import.16" DefaultValue="https://localhost:3000/assets/import-16.png"/>
        <bt:Image id="Import.32" DefaultValue="https://localhost:3000/assets/import-32.png"/>
        <bt:Image id="Import.80" DefaultValue="https://localhost:3000/assets/import-80.png"/>
        <bt:Image id="Fill.16" DefaultValue="https://localhost:3000/assets/fill-16.png"/>
        <bt:Image id="Fill.32" DefaultValue="https://localhost:3000/assets/fill-32.png"/>
        <bt:Image id="Fill.80" DefaultValue="https://localhost:3000/assets/fill-80.png"/>
        <bt:Image id="Check.16" DefaultValue="https://localhost:3000/assets/check-16.png"/>
        <bt:Image id="Check.32" DefaultValue="https://localhost:3000/assets/check-32.png"/>
        <bt:Image id="Check.80" DefaultValue="https://localhost:3000/assets/check-80.png"/>
        <bt:Image id="Export.16" DefaultValue="https://localhost:3000/assets/export-16.png"/>
        <bt:Image id="Export.32" DefaultValue="https://localhost:3000/assets/export-32.png"/>
        <bt:Image id="Export.80" DefaultValue="https://localhost:3000/assets/export-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Support.Url" DefaultValue="https://localhost:3000/support.html"/>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="GetStarted.Title" DefaultValue="udsm is ready"/>
        <bt:String id="Group.Label" DefaultValue="UDS M record"/>
        <bt:String id="Start.Label" DefaultValue="Show udsm"/>
        <bt:String id="OpenReport.Label" DefaultValue="Open this report"/>
        <bt:String id="Import.Label" DefaultValue="Import"/>
        <bt:String id="Import.Title" DefaultValue="Import files"/>
        <bt:String id="Fill.Label" DefaultValue="Fill"/>
        <bt:String id="Fill.Title" DefaultValue="Fill the five M columns"/>
        <bt:String id="Check.Label" DefaultValue="Check"/>
        <bt:String id="Check.Title" DefaultValue="Check the records"/>
        <bt:String id="Export.Label" DefaultValue="Export"/>
        <bt:String id="Export.Title" DefaultValue="Export the M file"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Text" DefaultValue="On the Home tab, choose Show udsm in the UDS M record group."/>
        <bt:String id="Start.Tip" DefaultValue="Show the udsm pane, to make M files, report to CMS or check the funds' files."/>
        <bt:String id="OpenReport.Tip" DefaultValue="Show the report in this row as a form in the udsm pane."/>
        <bt:String id="Import.Tip" DefaultValue="Bring UDS A files, Section 111 files or an M file into this workbook."/>
        <bt:String id="Fill.Tip" DefaultValue="Match each report to its claimant in the A records, and review those that do not match."/>
        <bt:String id="Check.Tip" DefaultValue="See what CMS or the receiver would send back, and fix it in the cells."/>
        <bt:String id="Export.Tip" DefaultValue="Write the fixed-width M file from this workbook."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
  <ExtendedOverrides Url="https://localhost:3000/shortcuts.json"/>
</OfficeApp>
