import template from "../../manifest.xml";
import { manifestFor } from "../core/manifest";
import { element } from "./page";

const address = new URL(".", location.href);
// A file on disk counts as secure too, but Excel cannot load an add-in from one.
if (isSecureContext && address.protocol.startsWith("http")) {
  const folder = address.origin + address.pathname;
  const manifest = new Blob([manifestFor(template, folder)], { type: "application/xml" });
  element<HTMLAnchorElement>("manifest").href = URL.createObjectURL(manifest);
  element("address").textContent = folder;
  element("offer").hidden = false;
} else {
  element("problem").textContent =
    "Excel loads add-ins only from an address that starts with https://. " +
    "Put this folder on such a server, and open this page there.";
}
