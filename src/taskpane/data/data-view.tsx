import { Button } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { messageOf } from "../../ooxml/errors.js";
import { readDataFile } from "../../scopestack/data-file.js";
import { ProjectSource } from "../scopestack/project-source.js";
import { useData } from "../state/data.js";
import { useNavigation } from "../state/navigation.js";
import { FileButton } from "../ui/file-button.js";
import { Hint, Row, Section, View } from "../ui/layout.js";
import { Failure } from "../ui/states.js";
import { type Choice, SAMPLE } from "./source.js";

export function DataView(): ReactNode {
  const { choice, choose } = useData();
  const { back } = useNavigation();
  const [refused, setRefused] = useState<{ name: string; reason: string }>();

  function take(next: Choice, data?: object): void {
    choose(next, data);
    back();
  }

  async function takeFile(file: File): Promise<void> {
    try {
      take({ kind: "file", name: file.name, data: readDataFile(new Uint8Array(await file.arrayBuffer())) });
    } catch (error) {
      setRefused({ name: file.name, reason: messageOf(error) });
    }
  }

  return (
    <View>
      <Section title="From ScopeStack">
        <ProjectSource
          current={choice.kind === "scopestack" ? choice : undefined}
          onData={({ id, name, clientName }, data) => take({ kind: "scopestack", id, name, clientName }, data)}
          onSignOut={() => {
            if (choice.kind === "scopestack") choose(SAMPLE);
          }}
        />
      </Section>
      <Section title="Without ScopeStack">
        <Hint>Use a project’s merge data saved as a JSON file, or a sample project with made-up figures.</Hint>
        {refused && <Failure title={`${refused.name} could not be used`} error={refused.reason} />}
        <Row>
          <FileButton accept=".json,application/json" onFile={(file) => void takeFile(file)}>
            Choose a file
          </FileButton>
          <Button onClick={() => take(SAMPLE)}>Use the sample</Button>
        </Row>
      </Section>
    </View>
  );
}
