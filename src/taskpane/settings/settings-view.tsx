import { Field, Select, Switch } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useSettings } from "../state/settings.js";
import { asSyntax, SYNTAX_TITLES } from "../state/settings-format.js";
import { Hint, Section, View } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { Loading } from "../ui/states.js";
import { DelimiterFields } from "./delimiter-fields.js";
import { LocaleField } from "./locale-field.js";

export function SettingsView(): ReactNode {
  const { settings, ready, trouble, update } = useSettings();
  if (!ready) return <Loading label="Reading the settings…" />;
  const { forScopeStack, formatting, syntax = "default" } = settings;
  return (
    <View>
      {trouble ? <Notice intent="warning">{trouble}</Notice> : <Hint>These settings are kept with this document.</Hint>}
      <Section title="ScopeStack">
        <Field hint="Warns about anything that works here but would fail once the template is uploaded.">
          <Switch
            label="This template is meant for ScopeStack"
            checked={forScopeStack}
            onChange={(_, { checked }) => update({ forScopeStack: checked })}
          />
        </Field>
        <Field
          label="Formatting for Tag Templates"
          hint="The switch that you set when you upload the template. It decides how money and date tags are written."
        >
          <Select
            value={String(formatting)}
            onChange={(_, { value }) => update({ formatting: value === "undefined" ? undefined : value === "true" })}
          >
            <option value="undefined">Work it out from the tags</option>
            <option value="true">On</option>
            <option value="false">Off</option>
          </Select>
        </Field>
      </Section>
      <Section title="Numbers and dates">
        <LocaleField />
      </Section>
      <Section title="Tag syntax">
        <Field label="Written for" hint="Change this only for a template that was made for another tool.">
          <Select value={syntax} onChange={(_, { value }) => update({ syntax: asSyntax(value) })}>
            {Object.entries(SYNTAX_TITLES).map(([name, title]) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </Select>
        </Field>
        <DelimiterFields />
      </Section>
    </View>
  );
}
