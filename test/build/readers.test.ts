import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { readBuild } from '../../src/build/readers/read.js';
import type { Files } from '../support/folder.js';
import { cproject, empty, ewp, mtpj, uvprojx } from './project-files.js';
import { needs, Workspace } from './workspace.js';

/** The first file is the build's. Commands come by source, with `~` for the project's folder. */
function read(files: Files, configuration?: string) {
  const workspace = new Workspace(files);
  const { root } = workspace;
  const project = { root, paths: [], exclude: [], generated: [] };
  const build = readBuild(workspace.path(Object.keys(files)[0]!), project, configuration);
  const short = (text: string) => text.replaceAll(root, '~').replaceAll(path.sep, '/');
  const commands = Object.fromEntries(
    build.entries.map((it) => [short(it.file).slice(2), short(it.words().join(' '))]),
  );
  return { ...build, workspace, commands, told: (build.notices ?? []).map(({ en }) => en).join('\n') };
}

test('CS+: the current build mode, its lists, and a source’s own options', () => {
  const files = {
    'pump.mtpj': mtpj(
      `<COptionInclude-DefaultValue>wrong</COptionInclude-DefaultValue>
      <COptionInclude-0>old</COptionInclude-0><COptionDefine-0>OLD</COptionDefine-0>
      <COptionInclude-1>%ProjectDir%\\INC\r\nC:\\Users\\dev\\pump\\lib\r\n%MicomToolPath%\\x\r\n</COptionInclude-1>
      <COptionDefine-1>A=1\r\nB\r\n</COptionDefine-1><COptionLangC-1>C99</COptionLangC-1>
      <GeneralOptionIsa-1>RXv2</GeneralOptionIsa-1><GeneralOptionDblSize-1>DoublePrecision</GeneralOptionDblSize-1>`,
      {
        'SRC\\Main.c': '',
        'src\\off.c': '<SourceItem1-BuildingTarget-1>False</SourceItem1-BuildingTarget-1>',
        'src\\own.cpp': `<SourceItem2-BuildingTarget-1>True</SourceItem2-BuildingTarget-1>
          <SourceItem2-IndividualCompileOption-1>True</SourceItem2-IndividualCompileOption-1>
          <COptionDefine-1>OWN</COptionDefine-1>`,
        'start.src': '',
      },
    ),
    ...empty('src/main.c', 'src/off.c', 'src/own.cpp', 'inc/a.h', 'lib/b.h'),
  };
  const { commands, told } = read(files);
  assert.deepEqual(commands, {
    'src/main.c': 'ccrx -isa=rxv2 -lang=c99 -dbl_size=8 -include=~/inc -include=~/lib -define=A=1 -define=B',
    'src/own.cpp': 'ccrx -isa=rxv2 -lang=cpp -dbl_size=8 -include=~/inc -include=~/lib -define=OWN',
  });
  assert.match(told, /configuration '試験'; --configuration chooses another: DefaultBuild$/);
  assert.equal(read(files, 'DefaultBuild').commands['src/off.c'], 'ccrx -cpu=rx600 -lang=c -include=~/old -define=OLD');
  assert.throws(() => read(files, 'Release'), /no configuration is named 'Release'; there are: DefaultBuild, 試験/);
});

test('CS+: each compiler is told by its properties', () => {
  const commandFor = (properties: string) => read({ 'a.mtpj': mtpj(properties, { 'a.c': '' }) }).commands['a.c'];
  const shared = '<COptionI-1>.</COptionI-1><COptionD-1>A</COptionD-1>';
  assert.equal(
    commandFor(
      `${shared}<COptionMemoryModel-1>Medium</COptionMemoryModel-1><GeneralOptionCpu-1>S3</GeneralOptionCpu-1>`,
    ),
    'ccrl -cpu=S3 -memory_model=medium -I~ -DA',
  );
  assert.equal(
    commandFor(`${shared}<GeneralOptionXcommon-1/><GeneralOptionCoreCPU-1>G3KH</GeneralOptionCoreCPU-1>`),
    'ccrh -Xcpu=g3kh -I~ -DA',
  );
  assert.throws(() => commandFor(''), /a\.mtpj: is built with a compiler that escr does not know/);
});

const list = (id: string, type: string, ...values: string[]) =>
  `<option id="${id}.100001" superClass="${id}" valueType="${type}">
  ${values.map((value) => `<listOptionValue value="${value.replaceAll('"', '&quot;')}"/>`).join('')}</option>`;
const choice = (id: string, value: string) =>
  `<option superClass="${id}" value="${id}.${value}" valueType="enumerated"/>`;
const tool = (id: string, ...options: string[]) =>
  `<tool id="${id}.200001" superClass="${id}">${options.join('')}</tool>`;

test('Eclipse: source folders, links, variables, and options by language and folder', () => {
  const st = 'com.st.stm32cube.ide.mcu.gnu.managedbuild';
  const defines = `${st}.tool.c.compiler.option.definedsymbols`;
  const { commands, told } = read({
    'ide/.cproject': cproject(
      `${st}.toolchain`,
      `<option superClass="${st}.option.target_mcu" value="STM32G071RBTx" valueType="string"/>` +
        tool(`${st}.tool.assembler`, list('as.defines', 'definedSymbols', 'ASM')) +
        tool(
          `${st}.tool.c.compiler`,
          list(defines, 'definedSymbols', 'NAME="pump"', '__weak="__attribute__((weak))"'),
          list('c.paths', 'includePath', '../../inc', '"${workspace_loc:/${ProjName}/shared}"', '${SDK_ROOT}/inc'),
        ) +
        tool(`${st}.tool.cpp.compiler`, choice('cpp.languagestandard', 'value.gnupp17')),
      `<folderInfo resourcePath="src/boot"><toolChain><tool superClass="${st}.tool.c.compiler.200001">
        <option superClass="${defines}.100001" valueType="definedSymbols"><listOptionValue value="BOOT"/></option>
      </tool></toolChain></folderInfo>
      <sourceEntries><entry name="src" excluding="old/|*_test.c"/><entry name="shared"/></sourceEntries>`,
    ),
    'ide/.project': `<projectDescription><name>pump</name>
      <natures><nature>org.eclipse.cdt.core.ccnature</nature></natures>
      <linkedResources><link><name>shared</name><locationURI>$%7BPARENT-1-PROJECT_LOC%7D/lib</locationURI></link>
      </linkedResources><filteredResources><filter><name>shared</name><type>22</type>
      <matcher><arguments>1.0-name-matches-false-false-HOST_*.c</arguments></matcher></filter></filteredResources>
      </projectDescription>`,
    'lib/sim/host_clock.c': '',
    ...empty('ide/src/a.cpp', 'ide/src/boot/b.c', 'ide/src/old/c.c', 'ide/src/a_test.c', 'ide/tools/d.c', 'lib/e.c'),
  });
  const cpu = '-mcpu=cortex-m0plus -mthumb';
  assert.deepEqual(commands, {
    'ide/src/a.cpp': `arm-none-eabi-g++ -std=gnu++14 -fno-exceptions -fno-rtti ${cpu} -std=gnu++17`,
    'ide/src/boot/b.c': `arm-none-eabi-gcc -std=gnu11 ${cpu} -I~/inc -I~/lib -DBOOT`,
    'lib/e.c': `arm-none-eabi-gcc -std=gnu11 ${cpu} -I~/inc -I~/lib -DNAME="pump" -D__weak=__attribute__((weak))`,
  });
  assert.match(told, /variables that only the IDE knows.*: SDK_ROOT;/);
});

test('Eclipse: the toolchains of Renesas and TI, over the whole tree but its output', () => {
  const commandsFor = (toolchain: string, ...tools: string[]) =>
    read({ '.cproject': cproject(toolchain, tools.join('')), ...empty('a.c', 'Debug/stale.c') }).commands;
  const rx = 'com.renesas.cdt.managedbuild.renesas.ccrx';
  assert.deepEqual(
    commandsFor(
      `${rx}.toolChain`,
      tool(`${rx}.base.common`, choice(`${rx}.isa`, 'rxv3')),
      tool(
        `${rx}.base.compiler`,
        choice(`${rx}.langFileC`, 'c99'),
        list('i', 'includePath', '${TCINSTALL}/include', '${ProjDirPath}'),
      ),
    ),
    { 'a.c': 'ccrx -isa=rxv3 -lang=c99 -include=~' },
  );
  const ti = 'com.ti.ccstudio.buildDefinitions.C2000_22.6';
  assert.deepEqual(
    commandsFor(
      `${ti}.exe.DebugToolchain`,
      tool(`${ti}.exe.compilerDebug`, choice(`${ti}.compilerID.ABI`, 'eabi'), list('d', 'definedSymbols', '"CPU1"')),
    ),
    { 'a.c': 'cl2000 --abi=eabi --define=CPU1' },
  );
  assert.throws(() => commandsFor('com.example.toolchain'), /a compiler that escr does not know/);
});

test('IAR: the workspace’s configuration, the chip’s core, exclusions and a group’s options', () => {
  const override = ewp.configuration('Release', { CCDefines: ['DRIVER'] }, {});
  const files = {
    'ew/pump.ewp': Buffer.from(
      ewp.project(
        ewp.configuration('Debug', {}),
        ewp.configuration(
          'Release',
          {
            CCDefines: ['NDEBUG'],
            CCIncludePath2: ['$PROJ_DIR$\\..\\Inc', '$TOOLKIT_DIR$\\inc'],
            IccCppDialect: ['1'],
          },
          { OGChipSelectEditMenu: ['STM32F407VG\tST STM32F407VG'], FPU2: ['4'] },
        ),
        ewp.file('..\\src\\main.cpp'),
        `<group><name>Pilotes é</name>${override}${ewp.file('..\\src\\uart.c')}</group>`,
        `<group><excluded><configuration>Release</configuration></excluded>${ewp.file('..\\src\\trace.c')}</group>`,
      ),
      'latin1',
    ),
    'ew/all.eww': '<workspace/>',
    'ew/settings/all.wsdt':
      '<Workspace><ConfigDictionary><CurrentConfigs><Project>pump/Release</Project></CurrentConfigs></ConfigDictionary></Workspace>',
    ...empty('src/main.cpp', 'src/uart.c', 'src/trace.c', 'inc/a.h'),
  };
  assert.deepEqual(read(files).commands, {
    'src/main.cpp': 'iccarm --cpu=Cortex-M4 --fpu=VFPv4_sp --eec++ -e -DNDEBUG -I~/inc',
    'src/uart.c': 'iccarm --cpu=Cortex-M4 --fpu=VFPv4_sp -e -DDRIVER -I~/inc',
  });
  assert.equal(read(files, 'Debug').commands['src/trace.c'], 'iccarm -e');
});

test('Keil: both compilers, a file’s options, and the run-time environment', () => {
  const sources =
    uvprojx.file('a.c') +
    uvprojx.file('b.c', '<CommonProperty><IncludeInBuild>0</IncludeInBuild></CommonProperty>') +
    uvprojx.file(
      'c.c',
      '<FileArmAds><Cads><uC99>2</uC99><VariousControls><Define>OWN</Define></VariousControls></Cads></FileArmAds>',
    );
  const used = '<targetInfos><targetInfo name="Rev B"/></targetInfos>';
  const files = {
    'pump.uvprojx': uvprojx.project(
      [uvprojx.target('Rev A', sources), uvprojx.target('Rev B', sources, '<uAC6>1</uAC6>')],
      `<components><component>${used}</component></components>
      <files><file><instance>RTE\\Device\\system.c</instance>${used}</file></files>`,
    ),
    ...empty('a.c', 'b.c', 'c.c', 'RTE/Device/system.c', 'RTE/_Rev_B/RTE_Components.h'),
  };
  const common = '-D__UVISION_VERSION=530 -DSTM32F10X_HD -DA -DB=2';
  assert.deepEqual(read(files).commands, {
    'a.c': `armcc --cpu=Cortex-M3 --c99 -I~/inc ${common} --gnu`,
    'c.c': `armcc --cpu=Cortex-M3 --c99 -I~/inc ${common} -DOWN --gnu`,
  });
  assert.match(
    read(files, 'Rev B').commands['RTE/Device/system.c']!,
    /^armclang --target=arm-arm-none-eabi -mcpu=cortex-m3 .*-std=gnu99 .*-I~\/RTE\/Device -I~\/RTE\/_Rev_B .*-D_RTE_/,
  );
});

test('a broken or foreign project file is an error with its place, and reads no other file', () => {
  assert.throws(() => read({ 'a.ewp': '<project>\n<configuration>\n</project>' }), /a\.ewp:3: is not valid XML/);
  assert.throws(() => read({ 'a.ewp': '<project>\n<<<<<<< HEAD\n</project>' }), /a\.ewp:2: .*Git conflict markers/);
  assert.throws(() => read({ 'a.uvprojx': '<Solution/>' }), /it is not a project of Keil µVision/);
  const entity = '<!DOCTYPE project [<!ENTITY x SYSTEM "note.txt">]><project>&x;</project>';
  assert.throws(() => read({ 'a.ewp': entity, 'note.txt': 'text' }), /is not valid XML: Named entity isn't defined/);
});

test('a dry run gives a Makefile’s commands, and remakes none of its included files', needs('make'), () => {
  const { commands, workspace, told } = read({
    'app/Makefile': [
      'CC = rl78-elf-gcc -DIN_CC',
      'VPATH = ..',
      'help: ; @echo "gcc -c never.c"',
      'all: main.o lib/a.o gone.o ; $(CC) -o app $^',
      '%.o: %.c ; @mkdir -p out; $(CC) -DV=\\"1\\" -c $< -o $@',
      '%.d: %.c ; $(CC) -MM $< > $@',
      '-include main.d',
    ].join('\n'),
    ...empty('app/main.c', 'app/main.o', 'lib/a.c'),
  });
  assert.deepEqual(commands, {
    'app/main.c': 'rl78-elf-gcc -DIN_CC -DV="1" -c main.c -o main.o',
    'lib/a.c': 'rl78-elf-gcc -DIN_CC -DV="1" -c ../lib/a.c -o lib/a.o',
  });
  assert.match(told, /may have left out commands: .*No rule to make target 'gone\.o'/);
  assert.deepEqual(fs.readdirSync(workspace.path('app')).sort(), ['Makefile', 'main.c', 'main.o']);
  assert.throws(() => read({ Makefile: '$(error set BOARD)' }), /a dry run gave no compiler command: .*set BOARD/);
});

test('a log gives the commands among its other lines, wherever they ran', () => {
  const sources = empty('src/a.c', 'src/b c.cpp');
  const sourcesIn = (...lines: string[]) => Object.keys(read({ 'build.log': lines.join('\r\n'), ...sources }).commands);
  assert.deepEqual(
    sourcesIn(
      "make[1]: Entering directory '/ci/fw/src'",
      'CC a.c',
      '\u001b[32m[1/2]\u001b[0m ccache arm-none-eabi-gcc -DA \\',
      '  -c a.c',
      "a.c:1:1: warning: don't",
      "make[1]: Leaving directory '/ci/fw/src'",
      'cd /ci/fw && g++ -c "src/b c.cpp" -o b.o',
    ),
    ['src/a.c', 'src/b c.cpp'],
  );
  assert.deepEqual(sourcesIn('ccrx -isa=rxv2 -define=A "../src/a.c"'), ['src/a.c']);
  assert.deepEqual(sourcesIn('C:\\Program Files\\IAR\\iccarm.exe D:\\fw\\src\\a.c -D A'), ['src/a.c']);
  assert.throws(() => sourcesIn('compiling a.c...'), /build\.log: holds no compiler command/);
});

test('a log of IAR has paths with blanks, in quotes or not', () => {
  const sources = empty('my src/a.c', 'my src/b.c');
  const log = [
    'iccarm.exe D:\\fw\\my src\\a.c -I D:\\fw\\my src\\ -D A',
    'iccarm.exe "D:\\fw\\my src\\b.c" -I "D:\\fw\\my src\\" -D B',
  ];
  const { entries } = read({ 'build.log': log.join('\n'), ...sources });
  assert.deepEqual(
    entries.map((entry) => entry.words().slice(1)),
    [
      ['D:\\fw\\my src\\a.c', '-I', 'D:\\fw\\my src\\', '-D', 'A'],
      ['D:\\fw\\my src\\b.c', '-I', 'D:\\fw\\my src', '-D', 'B'],
    ],
  );
});

test("Keil's batch file names each source in a response file", () => {
  const batch = ['a', 'gone'].map((name) => `"C:\\Keil\\ARM\\ARMCC\\Bin\\ArmCC" --Via ".\\obj\\${name}.__i"`);
  const files = { 'mdk/obj/a.__i': '-c -DA\r\n"..\\src\\a.c"', ...empty('src/a.c') };
  const { commands, told } = read({ 'mdk/fw.bat': batch.join('\r\n'), ...files });
  assert.deepEqual(Object.keys(commands), ['src/a.c']);
  assert.match(told, /response file .*gone\.__i/);
  assert.throws(() => read({ 'fw.bat': batch[1]! }), /response file .*gone\.__i/);
});

test("a log of e² studio has its response files' lines, a scan of each source, and the author's folders", () => {
  const step = (file: string, ...options: string[]) => [
    `src\\${file}=`,
    ...[...options, '-I "C:/Users/dev/fw/inc"'].map((option) => ` ${option}`),
    `ccrl -subcommand="src\\${file}" "../src/a.c"`,
  ];
  const log = [...step('cDepSubCommand.tmp', '-MM'), ...step('cSubCommand.tmp', '-cpu=S1')];
  const { entries, commands, move } = read({ 'build.log': log.join('\r\n'), ...empty('src/a.c', 'inc/a.h') });
  assert.deepEqual([entries.length, move?.from], [1, 'C:/Users/dev/fw']);
  assert.equal(commands['src/a.c'], 'ccrl -cpu=S1 -I C:/Users/dev/fw/inc ../src/a.c');
});
