import { Body1Strong, Button, CompoundButton } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane, usePaneState, useShow } from "../../components/hooks";
import { Action, Box, Hint, Row, Section } from "../../components/parts";
import { useWorkflow } from "../../components/use-workflow";
import { TodoList } from "../todo/TodoList";
import { workflowInUse, WORKFLOWS, type Workflow, type WorkflowName } from "../workflows";

/** The first screen: what udsm does for each kind of user, and where this workbook stands. */
export function Home(): ReactElement {
  const show = useShow();
  const current = useWorkflow();
  const others = (Object.keys(WORKFLOWS) as WorkflowName[]).filter((name) => name !== current);
  return (
    <>
      {current && <TodoList />}
      {current && (
        <Section title={WORKFLOWS[current].title}>
          <Jobs jobs={WORKFLOWS[current].more} />
        </Section>
      )}
      <Section title={current ? "Other work" : "What do you want to do?"}>
        {others.map((name) => (
          <WorkflowCard key={name} name={name} />
        ))}
      </Section>
      <Button appearance="subtle" onClick={() => show("selfTest")}>
        Self-test: does this Excel behave as udsm expects?
      </Button>
    </>
  );
}

function Jobs({ jobs }: { jobs: Workflow["more"] }): ReactElement[] {
  const show = useShow();
  return jobs.map(({ view, name, about }) => (
    <CompoundButton
      key={view}
      size="small"
      style={{ justifyContent: "start" }}
      secondaryContent={about}
      onClick={() => show(view)}
    >
      {name}
    </CompoundButton>
  ));
}

function WorkflowCard({ name }: { name: WorkflowName }): ReactElement {
  const pane = usePane();
  const isEmpty = usePaneState(({ settings }) => workflowInUse(settings) === undefined);
  const workflow = WORKFLOWS[name];
  const start = (): void => {
    pane.store.setState({ workflow: name });
    pane.show(workflow.steps[0]?.view ?? "home");
  };
  const trySample = (): Promise<void> => {
    start();
    return workflow.takeSample(pane.jobs);
  };
  return (
    <Box label={workflow.title}>
      <Body1Strong>{workflow.title}</Body1Strong>
      <Hint>{workflow.about}</Hint>
      <Row>
        <Button size="small" appearance="primary" onClick={start}>
          Start
        </Button>
        {isEmpty && (
          <Action size="small" onClick={trySample}>
            Try it with sample data
          </Action>
        )}
      </Row>
    </Box>
  );
}
