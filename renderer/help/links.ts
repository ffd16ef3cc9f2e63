/** A heading's anchor as GitHub makes it, so that one link serves there and in the window. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

export function manualRoute(page: string, anchor = ''): string {
  return `/manual/${page}${anchor && `#${anchor}`}`;
}

/** Where a link on `page` leads in the window. Undefined for one that leaves the manual. */
export function routeOfLink(href: string, page: string): string | undefined {
  const found = /^(?:([\w-]+)\.md)?(?:#(.+))?$/.exec(href);
  return found ? manualRoute(found[1] ?? page, found[2]) : undefined;
}
