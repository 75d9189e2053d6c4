import { inPane } from "../../scripts/browser/pane-driver";
import { TOURS } from "../../scripts/browser/tours";

const TOUR_MS = 400_000;
const THEMES = {
  dark: { colorScheme: "dark", forcedColors: "none" },
  "high contrast": { colorScheme: "dark", forcedColors: "active" },
  light: { colorScheme: "light", forcedColors: "none" },
} as const;

/** What axe takes seriously, and the parts that scroll sideways. */
async function faultsOf(app) {
  // Colors are judged once they have stopped fading into the new theme's.
  await app.pane.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSTransition) animation.finish();
    }
  });
  const serious = (await app.axe()).filter(({ impact }) =>
    ["serious", "critical"].includes(impact),
  );
  const tooWide = await app.pane.evaluate(() =>
    [...document.querySelectorAll("html, nav, main, footer, [role=alertdialog]")]
      .filter((part) => part.scrollWidth > part.clientWidth)
      .map((part) => part.tagName),
  );
  return [...serious, ...tooWide];
}

const storageOf = (app) =>
  app.pane.evaluate(async () => ({
    local: { ...localStorage },
    session: { ...sessionStorage },
    cookie: document.cookie,
    databases: await indexedDB.databases(),
    caches: await caches.keys(),
  }));

test.each(Object.entries(TOURS))(
  "%s is accessible at 320 px in each theme, asks for no more files, and stores nothing in the browser",
  (_name, tour) =>
    inPane(
      async (me, app) => {
        const addresses = () => new Set(app.requests.filter((url) => !url.startsWith("blob:")));
        const [atStart, storedByOffice] = [addresses(), await storageOf(app)];
        const faults = [];
        await tour(me, async (state) => {
          for (const [theme, media] of Object.entries(THEMES)) {
            await app.page.emulateMedia(media);
            await app.pane
              .locator(`#root > [style*="color-scheme: ${media.colorScheme}"]`)
              .waitFor();
            faults.push(...(await faultsOf(app)).map((fault) => ({ state, theme, fault })));
          }
        });
        expect(faults).toEqual([]);
        expect(addresses()).toEqual(atStart);
        expect(new Set([...atStart].map((url) => new URL(url).origin))).toEqual(
          new Set([new URL(app.page.url()).origin]),
        );
        expect(await storageOf(app)).toEqual(storedByOffice);
      },
      // Without Office's theme the pane follows the system's, so one tour can see all three.
      { width: 320, start: "home", hasThemes: false },
    ),
  TOUR_MS,
);

test("the policy stops the pane and its worker from sending, even to their own server", () =>
  inPane(async (_me, app) => {
    const send = () =>
      fetch(`${location.origin}/taskpane.html?leak`).then(
        () => "sent",
        () => "blocked",
      );
    const worker = app.page.workers().find((each) => each.url().startsWith("blob:"))!;
    expect([await app.pane.evaluate(send), await worker.evaluate(send)]).toEqual([
      "blocked",
      "blocked",
    ]);
    expect(app.faults.splice(0).join()).toContain("connect-src");
  }));

test("the main job can be done by keyboard alone", () =>
  inPane(async (me, app) => {
    const press = async (name: RegExp, key = "Enter", tab = "Tab") => {
      const focused = () =>
        app.pane.evaluate(() => {
          const element = document.activeElement as HTMLElement;
          const isControl = document.hasFocus() && element.matches("a, button, [role=listbox]");
          return isControl ? (element.ariaLabel ?? element.innerText) : "";
        });
      for (let tabs = 0; !name.test(await focused()); tabs++) {
        if (tabs > 80) throw new Error(`Tab never reaches ${name}.`);
        await app.page.keyboard.press(tab);
      }
      await app.page.keyboard.press(key);
      await me.done();
    };
    await me.button(/^1 Import/).focus();
    await press(/^Try it/);
    await press(/^Next: Match/);
    await press(/^Match the reports/);
    await press(/^Review/, "Enter", "Shift+Tab");
    await app.pane.getByRole("heading", { name: "6 to decide" }).waitFor();
    await app.pane.getByRole("group", { name: "Candidate 1" }).waitFor();
    await press(/^Reports to review/, "n");
    await app.pane.getByRole("heading", { name: "5 to decide" }).waitFor();
    await press(/^3 Check/, "Enter", "Shift+Tab");
    await press(/^Fix Gender/);
    await press(/^Apply/);
    await press(/^4 Export/, "Enter", "Shift+Tab");
    await press(/^Export the M file/);
    await press(/^Export anyway/);
    const file = await app.download(() => press(/^\d{5}M\w{4}IL10/, "Enter", "Shift+Tab"));
    expect(file.bytes.length % 2293).toBe(0);
    expect(await me.text("footer")).toContain("5 rows left out");
  }));
