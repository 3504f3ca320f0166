package io.quadflux.experiments.report;

/** The report as one HTML page, which has no script and needs no other file. */
final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #1b1b1b; background: #fff; max-width: 1100px; margin: 2em auto; padding: 0 1em; }
      h2 { margin-top: 1.8em; border-bottom: 1px solid #ccc; }
      p, li { max-width: 52em; }
      .wide, pre { overflow-x: auto; }
      table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; margin: .5em 0; }
      th, td { padding: .15em .7em; text-align: left; white-space: nowrap; }
      th { border-bottom: 1px solid #555; }
      tbody tr:nth-child(even) { background: #f4f5f7; }
      .r { text-align: right; }
      svg { max-width: 100%; height: auto; margin: 0 1em 1em 0; }
      summary { cursor: pointer; }
      </style>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  Page(String title) {
    element("title", title);
    html.append("</head><body>\n");
    element("h1", title);
  }

  void heading(String title, String legend) {
    element("h2", title);
    element("p", legend);
  }

  /** A chapter's only table is always shown. Of several, each has a fold. */
  void add(Chapter chapter, boolean open) {
    if (chapter.tables().isEmpty()) {
      return;
    }
    heading(chapter.title(), chapter.legend());
    for (Table table : chapter.tables()) {
      if (chapter.tables().size() == 1) {
        html.append(table.html());
      } else {
        fold(table.title(), table.html(), open);
      }
    }
  }

  void addSvg(String svg) {
    html.append(svg).append('\n');
  }

  void addListing(String title, String text) {
    fold(title, "<pre>" + Escapes.html(text) + "</pre>", false);
  }

  private void fold(String title, String content, boolean open) {
    html.append(open ? "<details open>" : "<details>");
    element("summary", title);
    html.append(content).append("</details>\n");
  }

  void element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(Escapes.html(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  String finish() {
    return html + "</body></html>\n";
  }
}
