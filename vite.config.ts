import react from "@vitejs/plugin-react";
import { readFileSync, writeFileSync } from "node:fs";
import { createHash } from "node:crypto";
import { defineConfig, type Plugin, type UserConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { viteSingleFile } from "vite-plugin-singlefile";
import { compileAhead, firstLoadBudget, headStart } from "./build/firstLoad.ts";

/** Allows no other host. The one-file build has an inline script, named by its hash, and inline workers and fonts. */
function contentSecurityPolicy(): Plugin {
  return {
    name: "content-security-policy",
    apply: "build",
    enforce: "post",
    // Once the page is written, since the hash must be that of the script as it was inlined.
    writeBundle({ dir }) {
      const page = `${dir}/index.html`;
      const html = readFileSync(page, "utf8");
      const inline = /<script type="module"[^>]*>([^]+?)<\/script>/.exec(
        html.replace(/<script[^>]* src=[^>]*><\/script>/g, ""),
      );
      const hash = inline && `'sha256-${createHash("sha256").update(inline[1]).digest("base64")}'`;
      const sources = hash
        ? `default-src 'none'; script-src ${hash}; style-src 'unsafe-inline'; worker-src blob: data:; font-src data:`
        : "default-src 'self'";
      const policy = `${sources}; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'none'`;
      writeFileSync(
        page,
        html.replace(/<meta charset[^>]*>/, `$&\n<meta http-equiv="Content-Security-Policy" content="${policy}" />`),
      );
    },
  };
}

/** Every browser that runs the page reads WOFF2, so KaTeX's two older copies of each font are left out. */
function woff2Only(): Plugin {
  return {
    name: "woff2-only",
    enforce: "pre",
    transform: (code, id) =>
      /katex.*\.css/.test(id) ? code.replace(/,url\([^)]*\.(woff|ttf)\) format\([^)]*\)/g, "") : null,
  };
}

/** In one file there is nothing to fetch a worker or an icon from. */
function nothingToFetch(): Plugin {
  const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync("public/icon.svg", "utf8"))}`;
  return {
    name: "nothing-to-fetch",
    transformIndexHtml: { order: "pre", handler: (html) => html.replace("./icon.svg", icon) },
    enforce: "pre",
    transform: (code, id) => (id.includes("/src/") ? code.replace(/\?worker"/g, '?worker&inline"') : null),
  };
}

const offline = VitePWA({
  injectRegister: false,
  strategies: "injectManifest",
  srcDir: "src/worker",
  filename: "sw.ts",
  injectManifest: { globPatterns: ["**/*.{html,js,css,svg,png,woff2}"], rollupFormat: "iife" },
  manifest: {
    name: "Newton Paths",
    short_name: "Newton Paths",
    description: "Three interior-point methods, side by side",
    theme_color: "#ffffff",
    icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
  },
});

const BUILDS: Record<string, UserConfig> = {
  site: {
    base: "./",
    plugins: [react(), woff2Only(), headStart(), compileAhead(), offline, contentSecurityPolicy(), firstLoadBudget()],
    build: {
      assetsInlineLimit: 0,
      license: { fileName: "licences.md" },
      modulePreload: { polyfill: false },
      // These layers only define things, so the first load can leave out what only later code uses of them.
      rolldownOptions: {
        treeshake: {
          moduleSideEffects: (id) =>
            /src.(solver|geometry|problem|words|methods|rules|solution|scenario)\W/.test(id) ? false : undefined,
        },
      },
    },
  },
  single: {
    publicDir: false,
    plugins: [react(), woff2Only(), nothingToFetch(), viteSingleFile(), contentSecurityPolicy()],
    build: { outDir: "dist-single" },
  },
  cli: {
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      ssr: "src/cli/main.ts",
      outDir: "dist-cli",
      rolldownOptions: {
        output: { codeSplitting: false, entryFileNames: "newton-paths.js", banner: "#!/usr/bin/env node" },
      },
    },
  },
};

export default defineConfig(({ mode }) => BUILDS[mode] ?? BUILDS.site);
