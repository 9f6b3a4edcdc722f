import type { ReactNode } from "react";
import { View } from "../ui/layout.js";
import { KeptTemplates } from "./kept-templates.js";
import { SelfTest } from "./self-test.js";

export function DiagnosticsView(): ReactNode {
  return (
    <View>
      <SelfTest />
      <KeptTemplates />
    </View>
  );
}
