import {
  Button,
  Caption1,
  Checkbox,
  Field,
  Input,
  makeStyles,
  mergeClasses,
  MessageBar,
  MessageBarBody,
  Subtitle2,
  tokens,
  type ButtonProps,
  type MessageBarProps,
} from "@fluentui/react-components";
import { ErrorCircle16Filled, Warning16Filled } from "@fluentui/react-icons";
import { type MouseEvent, type ReactElement, type ReactNode } from "react";
import type { Severity } from "../../core/problem";
import { number } from "../../core/words";
import { useIsBusy } from "./hooks";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: "8px", minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px", minWidth: 0 },
  spread: { flexWrap: "nowrap", justifyContent: "space-between" },
  pair: { display: "grid", gridTemplateColumns: "1fr 1fr", gap: "8px", alignItems: "start" },
  box: {
    padding: "10px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground2,
    gap: "4px",
  },
  heading: { margin: 0 },
  hint: { color: tokens.colorNeutralForeground3, display: "block", margin: 0 },
  input: { minWidth: 0 },
  error: { color: tokens.colorStatusDangerForeground1, flexShrink: 0 },
  warning: { color: tokens.colorStatusWarningForeground1, flexShrink: 0 },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& th, & td": {
      padding: "3px 6px 3px 0",
      textAlign: "left",
      verticalAlign: "top",
      overflowWrap: "anywhere",
    },
    "& th": {
      fontWeight: tokens.fontWeightRegular,
      color: tokens.colorNeutralForeground3,
      overflowWrap: "normal",
    },
    "& tbody tr": { borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  },
});

interface Children {
  readonly children: ReactNode;
}

export function Section({ title, children }: Children & { title: string }): ReactElement {
  const styles = useStyles();
  return (
    <section className={styles.stack}>
      <Subtitle2 as="h2" className={styles.heading}>
        {title}
      </Subtitle2>
      {children}
    </section>
  );
}

export function Stack({ children }: Children): ReactElement {
  return <div className={useStyles().stack}>{children}</div>;
}

/** With `spread`, the first and last child go to the two ends of one line. */
export function Row({ children, spread }: Children & { spread?: boolean }): ReactElement {
  const styles = useStyles();
  return <div className={mergeClasses(styles.row, spread && styles.spread)}>{children}</div>;
}

export function Pair({ children }: Children): ReactElement {
  return <div className={useStyles().pair}>{children}</div>;
}

export function Box({ children, label }: Children & { label?: string }): ReactElement {
  const styles = useStyles();
  return (
    <div
      className={mergeClasses(styles.stack, styles.box)}
      role={label && "group"}
      aria-label={label}
    >
      {children}
    </div>
  );
}

export function Hint({ children }: Children): ReactElement {
  return (
    <Caption1 as="p" className={useStyles().hint}>
      {children}
    </Caption1>
  );
}

/** Without `headings`, each row begins with a heading of its own. */
export function Table({
  label,
  headings,
  children,
}: Children & { label: string; headings?: readonly string[] }): ReactElement {
  return (
    <table className={useStyles().table} aria-label={label}>
      {headings && (
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>{children}</tbody>
    </table>
  );
}

export function SeverityIcon({ severity }: { severity: Severity }): ReactElement {
  const Icon = severity === "error" ? ErrorCircle16Filled : Warning16Filled;
  return <Icon className={useStyles()[severity]} aria-label={severity} />;
}

/** A colored message whose text wraps. */
export function Banner({ children, ...rest }: MessageBarProps): ReactElement {
  return (
    <MessageBar layout="multiline" {...rest}>
      <MessageBarBody>{children}</MessageBarBody>
    </MessageBar>
  );
}

interface PagerProps {
  /** From 0. */
  readonly page: number;
  readonly pages: number;
  readonly onChange: (page: number) => void;
}

export function Pager({ page, pages, onChange }: PagerProps): ReactNode {
  if (pages <= 1) return null;
  return (
    <Row spread>
      <Button size="small" disabledFocusable={page === 0} onClick={() => onChange(page - 1)}>
        Previous
      </Button>
      <Caption1>
        Page {number(page + 1)} of {number(pages)}
      </Caption1>
      <Button
        size="small"
        disabledFocusable={page + 1 === pages}
        onClick={() => onChange(page + 1)}
      >
        Next
      </Button>
    </Row>
  );
}

export function ShowNumbers(props: {
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}): ReactElement {
  return (
    <Checkbox
      label="Show SSNs and Medicare IDs"
      checked={props.isOn}
      onChange={(_, { checked }) => props.onChange(checked === true)}
    />
  );
}

type ActionProps = Omit<ButtonProps & { as?: "button" }, "onClick"> & {
  readonly onClick: () => unknown;
  /** Milliseconds within which a second click on the same spot counts as part of the first. */
  readonly ignoresRepeatFor?: number;
};

/** How many pixels a hand may move during a double click. */
const SAME_SPOT = 8;
/** Of all buttons together, since the first click may put another one under the pointer. */
let lastClick = { at: -Infinity, x: 0, y: 0 };

/** A button that starts a task, and so waits while another runs. It keeps the keyboard's focus. */
export function Action({
  onClick,
  disabledFocusable,
  ignoresRepeatFor = 0,
  ...rest
}: ActionProps): ReactElement {
  const isBusy = useIsBusy();
  const click = ({ detail: clicks, timeStamp: at, clientX: x, clientY: y }: MouseEvent): void => {
    const isRepeat =
      at - lastClick.at < ignoresRepeatFor &&
      Math.hypot(x - lastClick.x, y - lastClick.y) <= SAME_SPOT;
    // The second click of a double click would act on whatever has taken the first one's place.
    if (clicks > 1 || (clicks === 1 && isRepeat)) return;
    lastClick = { at, x, y };
    void onClick();
  };
  return <Button {...rest} disabledFocusable={isBusy || disabledFocusable} onClick={click} />;
}

interface TextBoxProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly onEnter?: () => unknown;
  readonly autoFocus?: boolean;
  readonly maxLength?: number;
}

/** Nothing typed here is offered to the browser's form history or spelling service. */
export function TextBox({
  label,
  value,
  onChange,
  onEnter,
  autoFocus,
  maxLength,
}: TextBoxProps): ReactElement {
  return (
    <Field label={label}>
      <Input
        className={useStyles().input}
        value={value}
        autoComplete="off"
        spellCheck={false}
        autoFocus={autoFocus}
        maxLength={maxLength}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || !onEnter) return;
          // The key would otherwise press the button that gets the focus next.
          event.preventDefault();
          onEnter();
        }}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}

/** Hides an SSN, except for the digit or two in which it differs from `other`, or else its last four. */
export function maskedBeside(ssn: string, other: string): string {
  const differing = [...ssn].filter((digit, i) => digit !== other[i]).length;
  if (differing === 0 || other === "") return masked(ssn, true);
  const isShown = (i: number): boolean =>
    differing <= 2 ? ssn[i] !== other[i] : i >= ssn.length - 4;
  return [...ssn].map((digit, i) => masked(digit, !isShown(i))).join("");
}

export function masked(value: string, isHidden: boolean): string {
  return isHidden ? value.replaceAll(/\w/g, "•") : value;
}
