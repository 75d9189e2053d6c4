import { Body1Strong, Button, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { number } from "../../../core/words";
import { usePane, usePaneState, useShow } from "../../components/hooks";
import { More } from "../../components/More";
import { Action, Box, Hint, Row, Section } from "../../components/parts";
import { TodoList } from "../todo/TodoList";
import { workflowInUse, workflowOf, WORKFLOWS, type WorkflowName } from "../workflows";

const ABOUT_RECORDS = "Evidence, status, the archive, and closing an estate";

/** The first screen: what is left to do or, in an empty workbook, what udsm does for each user. */
export function Home(): ReactElement {
  const pane = usePane();
  const show = useShow();
  const current = usePaneState(workflowOf);
  const userName = usePaneState((state) => state.userName);
  const decisions = usePaneState(({ settings }) =>
    settings.decisions.reduce((sum, { items }) => sum + items.length, 0),
  );
  const cards = (Object.keys(WORKFLOWS) as WorkflowName[])
    .filter((name) => name !== current)
    .map((name) => <WorkflowCard key={name} name={name} />);
  return (
    <>
      {current ? (
        <>
          <TodoList />
          <Section title="Also here">
            {WORKFLOWS[current].more.map(({ view, name, about }) => (
              <Link key={view} as="button" title={about} onClick={() => show(view)}>
                {name}
              </Link>
            ))}
            <Link as="button" title={ABOUT_RECORDS} onClick={() => show("records")}>
              Records
            </Link>
            {decisions > 0 && (
              <Link as="button" onClick={() => show("decisions")}>
                Decisions ({number(decisions)})
              </Link>
            )}
            <More title="Other work">{cards}</More>
          </Section>
        </>
      ) : (
        <Section title="What do you want to do?">{cards}</Section>
      )}
      <Row spread>
        <Button
          size="small"
          appearance="subtle"
          onClick={() => void pane.jobs.todo.changeUserName()}
        >
          {userName ? `You are ${userName}` : "Say who you are"}
        </Button>
        <Button
          size="small"
          appearance="subtle"
          title="Does this Excel behave as udsm expects?"
          onClick={() => show("selfTest")}
        >
          Self-test
        </Button>
      </Row>
    </>
  );
}

function WorkflowCard({ name }: { name: WorkflowName }): ReactElement {
  const pane = usePane();
  const isEmpty = usePaneState(({ settings }) => workflowInUse(settings) === undefined);
  const workflow = WORKFLOWS[name];
  const start = (): void => {
    pane.store.setState({ workflow: name });
    pane.show("import");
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
