import type { RequestHandler } from "express";
import helmet from "helmet";

/** Office.js, and the library that it loads in Word on the web. */
const officeScripts = ["https://appsforoffice.microsoft.com", "https://ajax.aspnetcdn.com"];

/** Word on the web frames the pane, and is itself framed by the site that holds the document. */
const officeFrames = [
  "https://*.officeapps.live.com",
  "https://onedrive.live.com",
  "https://*.office.com",
  "https://*.office365.com",
  "https://*.microsoft365.com",
  "https://*.cloud.microsoft",
  "https://*.sharepoint.com",
  "https://teams.microsoft.com",
  "https://*.teams.microsoft.com",
];

export function securityHeaders(): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        "default-src": ["'self'"],
        // This allows WebAssembly to be compiled. It does not allow eval.
        "script-src": ["'self'", "'wasm-unsafe-eval'", ...officeScripts],
        // Fluent UI and the page view write their styles at run time.
        "style-src": ["'self'", "'unsafe-inline'"],
        "img-src": ["'self'", "data:", "blob:"],
        "font-src": ["'self'", "data:", "blob:"],
        "connect-src": ["'self'"],
        "worker-src": ["'self'"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'self'", ...officeFrames],
      },
    },
    xFrameOptions: false,
    // With this header Office reports the sign-in dialog as closed.
    crossOriginOpenerPolicy: false,
    // Office's own pages show the ribbon icons.
    crossOriginResourcePolicy: { policy: "cross-origin" },
    // Sent from localhost, it would force HTTPS on every other local server. It is for whatever ends TLS to send.
    strictTransportSecurity: false,
  });
}
