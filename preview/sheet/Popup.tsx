import { useEffect, useState, type ReactElement } from "react";
import { runControl, useAddIn } from "../page/add-in-commands";
import { host } from "../page/connection";
import { enter, focusCells, tableColumnAt } from "./commands";
import { areaBetween, type Point } from "./geometry";
import { act, attempt, keyOf, useSheet } from "./store";

const WIDTH = 240;
const ROOM_NEEDED = 260;
const LISTED_TEXTS = 200;

function close(): void {
  useSheet.setState({ popup: undefined });
  focusCells();
}

function Item(props: { label: string; run: () => void; isFirst?: boolean }): ReactElement {
  function choose(): void {
    props.run();
    close();
  }
  return (
    <button autoFocus={props.isFirst} onClick={choose}>
      {props.label}
    </button>
  );
}

function Choices({ at }: { at: Point }): ReactElement {
  const choices = useSheet((state) => state.cells.get(keyOf(at))?.choices);
  return (
    <div className="list">
      {choices?.map((choice, index) => (
        <Item key={choice} label={choice} run={() => enter(choice)} isFirst={index === 0} />
      ))}
    </div>
  );
}

function Menu(): ReactElement {
  const controls = useAddIn((state) => state.cellMenu);
  return (
    <div className="list">
      {controls.map((control, index) => (
        <Item
          key={control.label}
          label={control.label}
          run={() => runControl(control)}
          isFirst={index === 0}
        />
      ))}
    </div>
  );
}

function Filter({ at: heading }: { at: Point }): ReactElement {
  const at = areaBetween(heading, heading);
  const [checked, setChecked] = useState<ReadonlyMap<string, boolean>>();
  const [search, setSearch] = useState("");

  useEffect(() => {
    const { sheet } = useSheet.getState();
    const body = tableColumnAt(heading);
    if (sheet && body)
      void attempt(async () => setChecked(await host.distinctTexts(sheet.name, body)));
  }, [heading]);

  const all = [...(checked?.keys() ?? [])];
  const found = all.filter((text) => text.toLowerCase().includes(search.toLowerCase())).sort();
  const texts = all.filter((text) => checked?.get(text));
  const check = (changed: readonly string[], isOn: boolean): void =>
    setChecked(new Map([...(checked ?? []), ...changed.map((text) => [text, isOn] as const)]));
  const filter = (): void =>
    act({ type: "filter", at, texts: texts.length < all.length ? texts : undefined });

  return (
    <>
      <Item label="Sort A to Z" run={() => act({ type: "sort", at })} isFirst />
      <Item label="Sort Z to A" run={() => act({ type: "sort", at, descending: true })} />
      <Item label="Clear filter" run={() => act({ type: "filter", at })} />
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        onChange={(event) => setSearch(event.target.value)}
      />
      {checked && (
        <div className="list">
          <label>
            <input
              type="checkbox"
              checked={found.every((text) => checked.get(text))}
              onChange={(event) => check(found, event.target.checked)}
            />
            (Select all)
          </label>
          {found.slice(0, LISTED_TEXTS).map((text) => (
            <label key={text}>
              <input
                type="checkbox"
                checked={checked.get(text)}
                onChange={(event) => check([text], event.target.checked)}
              />
              {text || "(Blanks)"}
            </label>
          ))}
          {found.length > LISTED_TEXTS && <p>Search to see the other values.</p>}
        </div>
      )}
      <footer>{texts.length > 0 && <Item label="Apply filter" run={filter} />}</footer>
    </>
  );
}

export function Popup(): ReactElement | null {
  const popup = useSheet((state) => state.popup);
  if (!popup) return null;
  const { type, at, under } = popup;
  const left = Math.max(0, Math.min(under.left, innerWidth - WIDTH));
  const fitsBelow = under.bottom + ROOM_NEEDED < innerHeight;
  const place = fitsBelow ? { top: under.bottom } : { bottom: innerHeight - under.top };
  return (
    <div className="backdrop" onClick={(event) => event.target === event.currentTarget && close()}>
      <div
        className="popup"
        role="dialog"
        aria-label={{ filter: "Sort and filter", choices: "Values", menu: "Cell menu" }[type]}
        style={{ left, width: type === "choices" ? under.width : WIDTH, ...place }}
        onKeyDown={({ key }) => key === "Escape" && close()}
      >
        {type === "filter" && <Filter at={at} />}
        {type === "choices" && <Choices at={at} />}
        {type === "menu" && <Menu />}
      </div>
    </div>
  );
}
