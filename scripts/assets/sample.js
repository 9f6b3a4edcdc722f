import { field, pack, paragraph, run } from "./markup.js";
import { body } from "./sample-body.js";
import { numbering, styles } from "./sample-styles.js";

const page =
  `<w:sectPr><w:headerReference w:type="default" r:id="header1"/><w:headerReference w:type="first" r:id="header2"/>` +
  `<w:footerReference w:type="default" r:id="footer1"/><w:footerReference w:type="first" r:id="footer2"/>` +
  `<w:pgSz w:w="12240" w:h="15840"/>` +
  `<w:pgMar w:top="1440" w:right="1440" w:bottom="1300" w:left="1440" w:header="720" w:footer="640" w:gutter="0"/>` +
  `<w:titlePg/></w:sectPr>`;

export const sampleTemplate = pack({
  document: `<w:body>${body}${page}</w:body>`,
  styles,
  numbering,
  // Without this, Word opens the file in compatibility mode.
  settings: `<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>`,
  header1: paragraph("{project.project_name}\t{project.client_name}", "Header"),
  footer1: paragraph([run("{project.account_name}  ·  Statement of work\tPage "), field("PAGE")], "Footer"),
  header2: paragraph([], "Header"),
  footer2: paragraph("Confidential. Prepared for {project.client_name} only.", "Footer"),
});
