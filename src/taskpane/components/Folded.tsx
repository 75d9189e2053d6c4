import { Button } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronRight16Regular } from "@fluentui/react-icons";
import { Fragment, useState, type ReactElement, type ReactNode } from "react";
import { number } from "../../core/words";
import { Hint, Stack } from "./parts";

const PAGE = 10;

interface PagedProps<Item> {
  /** The first of `total`. */
  readonly items: readonly Item[];
  readonly total: number;
  readonly show: (item: Item) => ReactNode;
}

/** A list that shows a few entries at first, and more on request. */
export function Paged<Item>({ items, total, show }: PagedProps<Item>): ReactElement {
  const [wanted, setWanted] = useState(PAGE);
  const shown = items.slice(0, wanted);
  return (
    <>
      {shown.map((item, i) => (
        <Fragment key={i}>{show(item)}</Fragment>
      ))}
      {total > shown.length && <Hint>And {number(total - shown.length)} more.</Hint>}
      {items.length > shown.length && (
        <Button size="small" onClick={() => setWanted(wanted * 3)}>
          Show more
        </Button>
      )}
    </>
  );
}

interface FoldedProps<Item> extends PagedProps<Item> {
  readonly title: string;
  readonly isOpen?: boolean;
  /** Stands above the list. */
  readonly lead?: ReactNode;
}

/** Such a list under a button that opens and closes it. */
export function Folded<Item>({
  title,
  isOpen: isOpenAtFirst = false,
  lead,
  ...list
}: FoldedProps<Item>): ReactElement {
  const [isOpen, setIsOpen] = useState(isOpenAtFirst);
  return (
    <Stack>
      <Button
        appearance="subtle"
        aria-expanded={isOpen}
        icon={isOpen ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
        style={{ justifyContent: "flex-start", paddingInline: 0 }}
        onClick={() => setIsOpen(!isOpen)}
      >
        {title}
      </Button>
      {isOpen && lead}
      {isOpen && <Paged {...list} />}
    </Stack>
  );
}
