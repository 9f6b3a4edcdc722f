/* global OfficeExtension, OSF */

/**
 * Runs in the pane before office.js, and poses as Word for Windows. `state` is what Word tells a pane as it loads, and
 * `send(message)` asks the simulator and promises its answer.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
function poseAsWord(state, send) {
  const comArray = (value) => {
    if (value?.base64 !== undefined) {
      const text = atob(value.base64);
      const bytes = new Array(text.length);
      for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
      return { toArray: () => bytes, dimensions: () => 1 };
    }
    return Array.isArray(value) ? { toArray: () => value.map(comArray), dimensions: () => 1 } : value;
  };
  const ask = (message, callback) => void send(message).then((reply) => callback(comArray(reply)));
  const handlers = new Map();

  const settings = {
    Read(keys, values) {
      for (const [key, value] of Object.entries(state.settings)) {
        keys.push(key);
        values.push(value);
      }
    },
    WriteAsync(keys, values, done) {
      const written = Object.fromEntries(keys.map((key, index) => [key, values[index]]));
      send({ call: "writeSettings", settings: written }).then(([status]) => done(status));
    },
    RefreshAsync(done) {
      send({ call: "readSettings" }).then(([, stored]) => {
        state.settings = stored;
        done();
      });
    },
  };
  const context = {
    GetAppType: () => 2,
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetSolutionRef: () => "simulated-add-in",
    GetSolutionToken: () => "",
    GetDocUrl: () => state.url,
    GetHostFullVersion: () => "16.0.0.0",
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 0,
    GetAppCapabilities: () => (state.readOnly ? 1 : 0),
    GetSupportedMatrix: () => JSON.stringify(state.sets),
    GetDialogRequirementMatrix: () => JSON.stringify(state.sets),
    GetOfficeThemeInfo: () => JSON.stringify(state.theme),
    GetSettings: () => settings,
  };
  const external = {
    GetHostInfo: () => `Word$Win32$16.01$en-US$$${state.isDialog ? "isDialog" : ""}$disableLogging`,
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    Execute: (id, parameters, callback) => ask({ call: "execute", id, parameters }, callback),
    RegisterEvent(id, target, handler, callback) {
      const previous = handlers.get(id);
      handlers.set(id, handler);
      ask({ call: "register", id, target }, (reply) => {
        if (reply.toArray()[0] !== 0) handlers.set(id, previous);
        callback(reply);
      });
    },
    UnregisterEvent: (id, target, callback) => ask({ call: "unregister", id }, callback),
    MessageParent: (message) => void send({ call: "messageParent", message }),
  };
  Object.defineProperty(window, "external", { value: external, configurable: true });

  /** Takes office.js through its start-up again, with nothing left of the pane before. */
  function restart(newState) {
    Object.assign(state, newState);
    sessionStorage.clear();
    window._osfOfficeTheme = null;
    OfficeExtension.GenericEventRegistration.getGenericEventRegistration(
      "",
    ).m_eventRegistration.m_handlersByEventByTarget = {};
    const helper = OSF._OfficeAppFactory.getInitializationHelper();
    helper.getAppContext(window, (appContext) => {
      appContext.doc = new OSF.DDA.WordDocument(appContext, helper.initializeSettings(true));
      helper.prepareApiSurface(appContext);
    });
  }
  window.simulatedWord = { state, restart, raise: (id, payload) => handlers.get(id)?.(id, comArray(payload)) };

  // Word for Mac ignores the download of a blob, and says nothing.
  const isBlobDownload = (link) =>
    state.platform === "Mac" && link?.hasAttribute("download") && link.href.startsWith("blob:");
  const click = HTMLElement.prototype.click;
  HTMLAnchorElement.prototype.click = function () {
    if (!isBlobDownload(this)) click.call(this);
  };
  addEventListener("click", (event) => isBlobDownload(event.target.closest?.("a")) && event.preventDefault(), true);
}
