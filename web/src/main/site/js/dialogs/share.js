import { Copier } from "../clipboard.js";
import { h } from "../dom.js";
import { fragmentOf, siteUrl } from "../store/link.js";
import { openDialog, takeaway } from "./dialog.js";

/** @param {import("../solver/types.js").Problem} problem */
export function openShareDialog(problem) {
  const link = siteUrl(fragmentOf(problem));
  const copier = new Copier();
  const copy = copier.button("Copy the link", "Link", () => link, "primary");
  openDialog(
    "Share",
    h("p", {}, "The link itself holds the problem. Nothing is stored, and no server sees it."),
    takeaway("Link", link, 4),
    h("div", { class: "actions" }, copy, copier.feedback),
  );
  copy.focus();
}
