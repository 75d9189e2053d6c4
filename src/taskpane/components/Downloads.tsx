import { Caption1, Link } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import type { View } from "../jobs/screens";
import type { Download } from "../state";
import { useHost, usePaneState } from "./hooks";
import { Box, Hint } from "./parts";

const started = new WeakSet<Blob>();

/** The pane cannot know whether a download worked, so the links stay and nothing says "saved". */
export function Downloads({
  view,
  wayOut = <FilesPage />,
}: {
  view: View;
  /** What to do if nothing downloads, for a file that files.html cannot give. */
  wayOut?: ReactElement;
}): ReactElement | null {
  const { canDownload } = useHost();
  const downloads = usePaneState((state) => state.downloads);
  const noticeCount = usePaneState(({ notices }) => notices.length);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Notices grow from the foot of the pane, and would cover the links.
    box.current?.scrollIntoView({ block: "nearest" });
  }, [downloads, noticeCount]);
  if (downloads?.view !== view) return null;
  const { files } = downloads;
  return (
    <div ref={box}>
      <Box label="Files">
        <b>{files.length === 1 ? "Your file is ready" : `${files.length} files are ready`}</b>
        {files.map((file) => (
          <DownloadLink key={file.name} file={file} starts={canDownload && files.length === 1} />
        ))}
        <Hint>
          {canDownload
            ? "Click a name to download it. If nothing arrives: "
            : "Excel on this computer often cannot download from a pane. If nothing downloads: "}
          {wayOut}
        </Hint>
      </Box>
    </div>
  );
}

/** The address is spelled out, since Excel may not open a link either. */
export function FilesPage(): ReactElement {
  const { href } = new URL("files.html", location.href);
  return (
    <>
      save the workbook, open{" "}
      <Link href={href} target="_blank" inline style={{ fontSize: "inherit" }}>
        {href}
      </Link>{" "}
      in your browser, and choose the workbook there.
    </>
  );
}

function DownloadLink({
  file: { name, blob, about },
  starts,
}: {
  file: Download;
  starts: boolean;
}): ReactElement {
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    const url = URL.createObjectURL(blob);
    link.current?.setAttribute("href", url);
    if (starts && !started.has(blob)) link.current?.click();
    started.add(blob);
    // Not at once: a download that has just begun still reads from it.
    return () => void setTimeout(() => URL.revokeObjectURL(url), 60_000);
  }, [blob, starts]);
  return (
    <div>
      <Link ref={link} href="#" download={name} inline>
        {name}
      </Link>{" "}
      <Caption1 block>{about}</Caption1>
    </div>
  );
}
