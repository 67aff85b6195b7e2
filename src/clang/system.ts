/** Which system this is, and how libclang is installed on it. */
import fs from 'node:fs';

export interface System {
  readonly platform: NodeJS.Platform;
  /** The Linux distribution, then those that it derives from. */
  readonly distributions: readonly string[];
  readonly version: string;
}

const INSTALL_COMMANDS: readonly (readonly [RegExp, string])[] = [
  [/^(?:debian|ubuntu)$/, 'sudo apt-get install libclang1-19 libclang-common-19-dev'],
  [/^(?:fedora|rhel|centos)$/, 'sudo dnf install clang-libs'],
  [/^arch$/, 'sudo pacman -S clang'],
  [/^alpine$/, 'sudo apk add clang clang-dev'],
  [/suse/, 'sudo zypper install clang clang-devel'],
  [/^gentoo$/, 'sudo emerge llvm-core/clang'],
];

export function thisSystem(): System {
  const release = fs.existsSync('/etc/os-release') ? fs.readFileSync('/etc/os-release', 'utf8') : '';
  const field = (name: string): string => new RegExp(`^${name}=["']?([^"'\\n]*)`, 'm').exec(release)?.[1] ?? '';
  const distributions = `${field('ID')} ${field('ID_LIKE')}`.split(' ').filter(Boolean);
  return { platform: process.platform, distributions, version: field('VERSION_ID') };
}

export function usesApt({ distributions }: System): boolean {
  return distributions.includes('debian') || distributions.includes('ubuntu');
}

export function installCommand({ platform, distributions }: System): string | undefined {
  if (platform === 'darwin') return 'brew install llvm';
  if (platform === 'win32') return 'winget install LLVM.LLVM';
  if (platform === 'freebsd') return 'sudo pkg install llvm19';
  return INSTALL_COMMANDS.find(([name]) => distributions.some((it) => name.test(it)))?.[1];
}
