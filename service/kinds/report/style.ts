export const STYLE = `
@page { margin: 16mm 14mm 18mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; color: #5a6478; } }
* { box-sizing: border-box; }
html { background: #f2f4f8; color: #1a2030; font: 14px/1.5 Inter, "Segoe UI", "Helvetica Neue", Arial, sans-serif; print-color-adjust: exact; }
body { margin: 0; }
main { max-width: 832px; margin: 32px auto; padding: 48px 56px; background: #fff; border-radius: 8px; box-shadow: 0 1px 4px #1a203024; overflow-wrap: break-word; }
h1 { margin: 6px 0; font-size: 26px; line-height: 1.2; letter-spacing: -0.015em; }
h2 { margin: 30px 0 10px; padding-bottom: 5px; border-bottom: 1px solid #c3c9d6; font-size: 17px; break-after: avoid; }
p { margin: 8px 0; orphans: 3; widows: 3; }
dl, dd { margin: 0; }
.kind, .description, .note, dt, figcaption { color: #5a6478; }
.kind { margin: 0; font-size: 12px; }
.kind span { margin-right: 8px; color: #3b5bdb; font-weight: 700; }
.note { margin: 4px 0; font-size: 12px; }
.written, .description, td.text, p.warning { white-space: pre-line; }
.question { margin-top: 14px; font-size: 15px; }
.verdict { margin: 12px 0; padding: 14px 18px; border-left: 4px solid #12805c; border-radius: 4px; background: #f0f8f5; break-inside: avoid; }
.verdict.open { border-color: #3b5bdb; background: #f2f5fe; }
.verdict.bad { border-color: #cf3535; background: #fdf0f0; }
.verdict p { margin: 0; font-size: 16px; font-weight: 600; }
.verdict p span { display: block; font-size: 13px; font-weight: 400; }
.verdict p.note { margin-top: 8px; font-size: 11px; font-weight: 400; }
.verdict dl { display: flex; flex-wrap: wrap; gap: 0 32px; }
.verdict dl div { max-width: 100%; margin-top: 10px; }
.verdict dt { font-size: 12px; }
.verdict dd { font-size: 16px; font-weight: 600; }
.verdict dd.note { margin: 0; font-size: 12px; font-weight: 400; }
.warning { padding: 8px 14px; border-left: 4px solid #c77700; border-radius: 4px; background: #fff7e8; break-inside: avoid; }
.warning p { margin: 3px 0; }
.warning.failed { border-color: #cf3535; background: #fdf0f0; }
table { width: 100%; margin: 10px 0; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 8px; border-bottom: 1px solid #e9ecf2; text-align: left; vertical-align: top; }
th { border-color: #c3c9d6; color: #5a6478; font-size: 12px; font-weight: 600; vertical-align: bottom; }
td.text { min-width: 6em; overflow-wrap: anywhere; }
.number { text-align: right; }
td.number { white-space: nowrap; }
.detail { display: block; color: #5a6478; font-size: 11px; }
.wide { font-size: 12px; }
.wide :is(th, td) { padding-inline: 6px; }
.long td { padding-block: 3px; }
footer { margin-top: 26px; padding-top: 8px; border-top: 1px solid #c3c9d6; font-size: 11px; }
footer dl { display: flex; flex-wrap: wrap; gap: 1px 18px; }
footer dt, footer dd { display: inline; margin-right: 5px; overflow-wrap: anywhere; }
tr, figure, footer, .short, .facts { break-inside: avoid; }
h2 + p { break-after: avoid; }
table + .note, footer { break-before: avoid; }
.facts { display: grid; grid-template-columns: 1fr 1fr; gap: 0 28px; margin: 8px 0; font-size: 13px; }
.facts div { display: flex; justify-content: space-between; gap: 16px; padding: 4px 0; border-bottom: 1px solid #e9ecf2; }
.facts dt { flex: none; max-width: 60%; }
.facts dd { text-align: right; overflow-wrap: anywhere; }
figure { min-width: 0; margin: 18px 0; }
figcaption { margin-bottom: 6px; font-size: 12px; }
figcaption strong { display: block; color: #1a2030; font-size: 14px; }
figure svg { display: block; width: 100%; height: auto; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 20px; break-inside: avoid; }
@media print { html { background: none; font-size: 13px; } main { max-width: none; margin: 0; padding: 0; box-shadow: none; } }
@media screen and (max-width: 700px) { main { margin: 0; padding: 20px; } .facts, .pair { grid-template-columns: 1fr; } }
`;
