// Temporary: stands in for parts that are still being written.
const missing = (..._: unknown[]): never => {
  throw new Error(`This part is not built yet.${_.slice(0, 0).join("")}`);
};
const nothing = (): null => null;
export const loadImage = missing;
export const openWordHost = missing;
export const fetchMergeData = missing;
export const recentProjects = missing;
export const useConnected = (): boolean => false;
export const finishOptionsOf = async (host: unknown): Promise<undefined> => void host;
export const FinishingSection = nothing;
export const ProjectSource = nothing;
export const TagsView = nothing;
export const InsertView = nothing;
export const TemplateLibrary = nothing;
export const ConvertView = nothing;
export const DiagnosticsView = nothing;
