import { Caption1, Caption1Strong, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { takesFile, type Choices } from "../../../core/book/import/outcomes";
import type { FieldPreview, ReportPreview } from "../../../core/book/import/preview";
import { useActions } from "../../components/hooks";
import { Box, Hint, masked } from "../../components/parts";
import { FieldChanges } from "../history/FieldChanges";

interface ReportChangeProps {
  readonly report: ReportPreview;
  readonly choices: Choices;
  readonly showsNumbers: boolean;
}

const WHOLE_REPORT = {
  deleted: {
    question: "You have edited this report.",
    mine: "Keep my report",
    theirs: "Delete it",
  },
  removed: {
    question: "You removed this report, and the file has a newer version.",
    mine: "Leave it out",
    theirs: "Bring it back",
  },
};

export function ReportChange({ report, choices, showsNumbers }: ReportChangeProps): ReactElement {
  const { kind, title, about, fields, conflict } = report;
  const shown = ({ isSensitive }: FieldPreview, value: string): string =>
    masked(value, isSensitive && !showsNumbers) || "empty";
  return (
    <Box label={title}>
      <Caption1Strong>{title}</Caption1Strong>
      <Hint>{about}</Hint>
      {conflict && (
        <Conflict
          {...WHOLE_REPORT[kind === "deleted" ? kind : "removed"]}
          conflict={conflict}
          choices={choices}
        />
      )}
      {fields.map(
        (field) =>
          field.conflict && (
            <Conflict
              key={field.conflict}
              question={field.name}
              mine={`Mine: ${shown(field, field.ours)}`}
              theirs={`The file's: ${shown(field, field.theirs)}`}
              conflict={field.conflict}
              choices={choices}
            />
          ),
      )}
      <FieldChanges
        headings={["Field", "Now", "Becomes"]}
        fields={fields.filter((field) => !field.conflict)}
        showsNumbers={showsNumbers}
      />
    </Box>
  );
}

interface ConflictProps {
  readonly question: string;
  readonly mine: string;
  readonly theirs: string;
  readonly conflict: string;
  readonly choices: Choices;
}

function Conflict({ question, mine, theirs, conflict, choices }: ConflictProps): ReactElement {
  const importing = useActions("import");
  const answer = (isTaken: boolean): void =>
    importing.choose((now) => ({ ...now, takesFile: { ...now.takesFile, [conflict]: isTaken } }));
  return (
    <div>
      <Caption1>{question}</Caption1>
      <RadioGroup
        aria-label={question}
        value={takesFile(choices, conflict) ? "theirs" : "mine"}
        onChange={(_, { value }) => answer(value === "theirs")}
      >
        <Radio value="mine" label={mine} />
        <Radio value="theirs" label={theirs} />
      </RadioGroup>
    </div>
  );
}
