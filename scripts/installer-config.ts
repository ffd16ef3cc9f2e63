import type { Configuration } from 'electron-builder';

export const APP_ID = 'org.sigmabench.workbench';

const commandLine = (file: string): Configuration['extraResources'] => [
  { from: `electron/resources/bin/${file}`, to: `bin/${file}` },
];

const withoutSqliteFor = (...systems: string[]): string[] => ['**/*', `!**/prebuilds/{${systems.join()}}-*`];

/** scripts/dist.ts gathers the app into a folder, and hands it to electron-builder with this. */
export const installerConfig: Configuration = {
  appId: APP_ID,
  productName: 'sigmabench',
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  directories: { buildResources: 'electron/resources' },
  publish: null,
  // better-sqlite3's Node-API binaries serve Electron as they are.
  npmRebuild: false,
  // Worker threads, the command line and outside programs need real files, which leaves nothing for an archive.
  asar: false,
  electronFuses: {
    // For the command line, workers under a launcher, and the reaper of outside programs.
    runAsNode: true,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    grantFileProtocolExtraPrivileges: false,
    resetAdHocDarwinSignature: true,
  },
  linux: {
    target: ['AppImage', 'tar.gz'],
    category: 'Science',
    syncDesktopName: true,
    files: withoutSqliteFor('darwin', 'win32', 'linuxmusl'),
    extraResources: commandLine('sigmabench'),
  },
  // The default would be --no-sandbox.
  appImage: { executableArgs: [] },
  mac: {
    target: 'dmg',
    category: 'public.app-category.productivity',
    files: withoutSqliteFor('linux', 'linuxmusl', 'win32'),
    extraResources: commandLine('sigmabench'),
  },
  win: {
    target: ['nsis', 'zip'],
    files: withoutSqliteFor('darwin', 'linux', 'linuxmusl'),
    extraResources: commandLine('sigmabench.cmd'),
  },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true, differentialPackage: false },
};
