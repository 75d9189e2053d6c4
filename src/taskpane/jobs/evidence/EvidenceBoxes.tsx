import { Body1Strong } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useActions, useForm } from "../../components/hooks";
import { Action, Box, Hint, Row, TextBox } from "../../components/parts";

export function EvidenceBox(): ReactElement {
  const actions = useActions("evidence");
  const [{ number }, change] = useForm("evidence", { number: "" });
  const make = (): Promise<void> => actions.makeEvidence({ number });
  return (
    <Box label="Evidence for a claim">
      <Body1Strong>Evidence for a claim</Body1Strong>
      <Hint>
        A workbook for an auditor: what came, what you asked and sent, CMS's answers and your
        decisions. It has names and diagnoses, but no SSN or Medicare ID.
      </Hint>
      <TextBox
        label="Claim number"
        value={number}
        onChange={(typed) => change({ number: typed })}
        onEnter={make}
      />
      <Row>
        <Action size="small" onClick={make}>
          Download the evidence
        </Action>
      </Row>
    </Box>
  );
}

export function StatusBox(): ReactElement {
  const actions = useActions("evidence");
  return (
    <Box label="Status for a manager">
      <Body1Strong>Status for a manager</Body1Strong>
      <Hint>
        One page to print, by company: claimants, reports, the nearest deadlines and the last year's
        files. It names no person.
      </Hint>
      <Row>
        <Action size="small" onClick={() => actions.makeStatus()}>
          Download the status
        </Action>
      </Row>
    </Box>
  );
}
