import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

export const onPath = (...names: string[]): string | undefined =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/** A setting first, then PATH, then Playwright's own download. */
export const findChromium = (): string | undefined =>
  process.env.ORIEL_CHROMIUM ??
  onPath('chromium', 'chromium-browser', 'google-chrome') ??
  [chromium.executablePath()].find(existsSync);

/** The same engine without the browser around it. It takes a third less time for a test. */
const findHeadlessShell = (): string | undefined =>
  process.env.ORIEL_CHROMIUM ?? onPath('chromium-headless-shell') ?? findChromium();

export const findFirefox = (): string | undefined => process.env.ORIEL_FIREFOX ?? onPath('firefox-esr', 'firefox');

/**
 * The first two load pages of the browser's own for each context, a third of a short test's time. The switch replaces
 * Playwright's list, which the rest repeat.
 */
const DISABLED_FEATURES = `WebUIOmniboxPopup WebUIOmniboxAimPopup AimEnabled AutoDeElevate AvoidCorsURLLoaderRestartOnRedirect
  AvoidUnnecessaryBeforeUnloadCheckSync BlockOriginHeaderModificationOnRedirect DestroyProfileOnBrowserClose
  DialMediaRouteProvider GlobalMediaControls HttpsUpgrades LensOverlay MediaRouter NetworkTimeServiceQuerying
  OptimizationHints PaintHolding RenderDocument ThirdPartyStoragePartitioning Translate`;

export const chromiumOptions = (): LaunchOptions => ({
  executablePath: findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
    `--disable-features=${DISABLED_FEATURES.match(/\w+/g)}`,
  ],
  // Classic scrollbars take room, which is where layout shifts come from.
  ignoreDefaultArgs: ['--hide-scrollbars'],
});

export const headlessOptions = (): LaunchOptions => ({ ...chromiumOptions(), executablePath: findHeadlessShell() });

export const firefoxOptions = (): LaunchOptions => ({
  executablePath: findFirefox(),
  firefoxUserPrefs: {
    'app.update.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'toolkit.telemetry.enabled': false,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    // Without these, headless Firefox reports no hover.
    'ui.primaryPointerCapabilities': 6,
    'ui.allPointerCapabilities': 6,
    // With its back-forward cache on, `goBack` hangs.
    'browser.sessionhistory.max_total_viewers': 0,
  },
});
