import { Caption1Strong } from "@fluentui/react-components";
import { Delete16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { count, dashed, KIND_NAMES } from "../../../core/words";
import { useActions, usePaneState } from "../../components/hooks";
import { Action, Box, Hint, Row, Section } from "../../components/parts";

export function ImportedFiles(): ReactElement {
  const importing = useActions("import");
  const imports = usePaneState(({ settings }) => settings.imports);
  return (
    <Section title="In this workbook">
      <Box>
        {imports.map(({ name, kind, records, headers, problems, unlistedProblems }) => {
          const faults = problems.length + unlistedProblems;
          const facts = [
            KIND_NAMES[kind],
            count(records, "record"),
            dashed(headers[0]?.date ?? ""),
            faults > 0 && count(faults, "problem"),
          ];
          return (
            <Row key={name} spread>
              <div>
                <Caption1Strong>{name}</Caption1Strong>
                <Hint>{facts.filter(Boolean).join(" · ")}</Hint>
              </div>
              <Action
                size="small"
                appearance="subtle"
                icon={<Delete16Regular />}
                aria-label={`Remove ${name}`}
                title="Remove"
                onClick={() => importing.removeFile(name)}
              />
            </Row>
          );
        })}
      </Box>
    </Section>
  );
}
