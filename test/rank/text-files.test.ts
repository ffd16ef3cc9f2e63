import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { read } from './support.ts';

const CLEAN = { a: [1.5, -2.25], b: [3, 4.5] };
const BODY = 'a,1.5\na,-2.25\nb,3\nb,4.5\n';

describe('gives the clean values, with no warning, for', () => {
  test.each([
    ["Excel's sep line", 'sep=;\ndesign;value\na;1,5\na;-2,25\nb;3\nb;4,5'],
    [
      'comments anywhere',
      '# run of 3 May\n% more\ndesign,value\na,1.5\n# restarted "here\na,-2.25\nb,3\nb,4.5',
    ],
    ['details above the header', `Seed,2024\nRuns,4\nWorkers,8\n\ndesign,value\n${BODY}`],
    ['details above unknown names', `Seed,2024\nRuns,4\nBy,me\n\nfilter,miss\n${BODY}`],
    ['a title padded by a spreadsheet', 'Results,\n,\na,b\n1.5,3\n-2.25,4.5\n,\n,\n'],
    ['a title with a stray quote', `"Best" runs, 5" mast\ndesign,value\n${BODY}`],
    ['a row of units', `design,value\n,[m]\n${BODY}`],
    ['units under design columns', 'a,b\nm/s,m/s\n1.5,3\n-2.25,4.5'],
    ['dashes for units', `design,value\n,-\n${BODY}`],
    ['a currency for a unit', `design,value\n,€\n${BODY}`],
    ['a unit in words', 'a,b\nseconds,seconds\n1.5,3\n-2.25,4.5'],
    ['a zero after a name', 'design,value\na\0,1.5\na,-2.25\nb,3\nb,4.5'],
    ['units in the header', `Design,Value (m)\n${BODY}`],
    ['group names above the header', 'Filters,\na,b\n1.5,3\n-2.25,4.5'],
    ['a header cell of two lines', `design,"value\n(m)"\n${BODY}`],
    ['no header', BODY],
    ['files joined end to end', 'design,value\na,1.5\na,-2.25\n\uFEFFDesign,Value\nb,3\nb,4.5'],
    ["R's write.table", '"design" "value"\n"1" "a" 1.5\n"2" "a" -2.25\n"5" "b" 3\n"6" "b" 4.5\n'],
    ["R's write.csv2", '"";"a";"b"\n"1";1,5;3\n"2";-2,25;4,5\n'],
    ["pandas' index, saved twice", ',Unnamed: 0,a,b\n0,0,1.5,3\n1,1,-2.25,4.5\n'],
    ["pandas' printed frame", '      a    b\n0  1.50  3.0\n1 -2.25  4.5\n'],
    ["NumPy's savetxt", '# a b\n1.500000e+00 3.000000e+00\n-2.250000e+00 4.500000e+00\n'],
    ["Fortran's list output", '  a   b\n  0.15D+01   0.3000+001\n -0.225d1   4.5E0\n'],
    ['a run column and notes', 'Run,a,b,Notes\n1,1.5,3,ok\n2,-2.25,4.5,ok\n'],
    ['a # column', '#,design,value\n1,a,1.5\n2,a,-2.25\n3,b,3\n4,b,4.5'],
    ['a Markdown table', '```\n| a | b |\n|---|--:|\n| 1.5 | 3 |\n| -2.25 | 4.5 |\n```'],
    ['tabs that line up', 'design\tvalue\na\t\t1.5\na\t\t-2.25\nb\t\t3\nb\t\t4.5'],
    ['odd spaces, signs and digits', 'design,value\na\u00A0,\u00A0+1.5\n\u200Ba,−2.25\nb,３.\nb\u00AD,.45e1'],
    ['mixed line ends and Ctrl-Z', 'design,value\r\r\na,1.5\ra,-2.25\r\nb,3\nb,4.5\n\x1a'],
    ['UTF-32', iconv.encode(`design,value\n${BODY}`, 'utf-32le', { addBOM: true })],
  ])('%s', async (_, content) => {
    const { designs, warnings } = await read(content);
    expect({ designs, warnings }).toEqual({ designs: CLEAN, warnings: {} });
  });
});

describe('leaves out, and says so,', () => {
  test.each([
    [`design,value\n${BODY}Total,6.75`, 'footer', 'row 6 ("Total")'],
    [`design,value\n${BODY}\nMean,1.69\nSD,2.9\nSource: the lab`, 'footer', 'row 8 ("SD") and row 9'],
    ['run,a,b\n1,1.5,3\n2,-2.25,4.5\nAverage,-0.375,3.75', 'footer', 'row 4'],
    [`a,7\ndesign,value\n${BODY}`, 'guessed-header', 'Row 1 looks like data'],
    [`design,value\n${BODY}#b,9`, 'comment', 'Row 6'],
    ['a,b,host\n1.5,3,n1\n-2.25,4.5,n2', 'unused-columns', '"host"'],
  ])('%j', async (content, code, text) => {
    const { designs, warnings } = await read(content);
    expect(designs).toEqual(CLEAN);
    expect(warnings[code]).toContain(text);
  });
});

describe('keeps as designs', () => {
  test.each([
    ['design,value\nmedian,1\nmean,2\nmedian,3\nmean,4', { median: [1, 3], mean: [2, 4] }],
    ['design,value\na,1\na,2\nTotal,3\nTotal,4', { a: [1, 2], Total: [3, 4] }],
    ['design,runs,rms\na,5,1\nmedian,6,2', { a: { runs: 5, rms: 1 }, median: { runs: 6, rms: 2 } }],
    ['design,value\n#1,1\n#1,2\n#2,3\n#2,4', { '#1': [1, 2], '#2': [3, 4] }],
    ['design,value\nnone,1\nnone,2\nNA,3\nNA,4', { none: [1, 2], NA: [3, 4] }],
    ['design,value\nm,\nm,1\ns,2', { m: [NaN, 1], s: [2] }],
    ['none,fast\n1,3\n2,4', { none: [1, 2], fast: [3, 4] }],
    ['baseline,0.1,0.2\n1,3,5\n2,4,6', { baseline: [1, 2], '0.1': [3, 4], '0.2': [5, 6] }],
    [',0,1\n0,1.5,3\n1,2.5,4', { 0: [1.5, 2.5], 1: [3, 4] }],
    ['design,value\n1;2,1\n1;2,2\n2;1,3\n2;1,4', { '1;2': [1, 2], '2;1': [3, 4] }],
    ['design value\n1.0e+00 1\n1.0e+00 2\n2.0e+00 3\n2.0e+00 4', { 1: [1, 2], 2: [3, 4] }],
    [
      'design     value\nbest last  1\nbest last  2\nb          3\nb          4',
      { 'best last': [1, 2], b: [3, 4] },
    ],
    ["design,value\n'=1+1,1\n=1+1,2\ne\u0301,3\né,4", { '=1+1': [1, 2], é: [3, 4] }],
    ['"design","value"\n"5\\" mast",1\n"5\\" mast",2\nb,3\nb,4', { '5" mast': [1, 2], b: [3, 4] }],
  ])('%j', async (content, designs) => {
    expect((await read(content)).designs).toEqual(designs);
  });

  test('names that differ only in case, with a warning', async () => {
    const { designs, warnings } = await read('design,value\nab,1\nab,2\nAB,3\nAB,4');
    expect(Object.keys(designs)).toEqual(['ab', 'AB']);
    expect(warnings['similar-names']).toContain('"ab" and "AB"');
  });
});

describe('failed runs', () => {
  test.each([
    'NaN',
    'nan',
    '-nan(ind)',
    'NA',
    'n/a',
    '#N/A',
    '#DIV/0!',
    'Inf',
    '-Infinity',
    '1.#QNAN',
    '******',
    'null',
    'error',
    '1e999',
    '1e200',
    '',
  ])('%j is one, named by its row', async (cell) => {
    for (const content of [
      `design,value\na,1\n\na,${cell}\na,2\nb,3\nb,4\nb,5`,
      `a,b\n1,3\n\n${cell},4\n2,5`,
    ]) {
      const { designs, warnings } = await read(content);
      expect(designs).toEqual({ a: [1, NaN, 2], b: [3, 4, 5] });
      expect(warnings['failed-rows']).toContain('row 4 ("a"');
    }
  });

  test('count in the first and the last row too', async () => {
    expect((await read('a,b\nNaN,NaN\n1,2\n3,4\nNaN,5')).designs).toEqual({
      a: [NaN, 1, 3, NaN],
      b: [NaN, 2, 4, 5],
    });
    expect((await read('design,value\nb,1\nb,2\na,3\na,4\nb,')).designs.b).toEqual([1, 2, NaN]);
  });

  test("rows follow the editor's lines past a cell of several", async () => {
    const { warnings } = await read('design,value,note\r\na,1,"x\r\ny"\r\na,NaN,\r\nb,1,');
    expect(warnings['failed-rows']).toContain('row 4');
  });

  test.each([
    'a,b,c\n1,3,7\n2,4,8\n,5,\n,6',
    'a,b,c\n1,3,7\n2,4,8\nNA,5,NA\nNA,6,NA',
    'a b c\n1 3 7\n2 4 8\n 5 \n 6 ',
    'a    b    c\n1    3    7\n2    4    8\n     5\n     6',
  ])('the foot of a short column is none: %j', async (content) => {
    expect((await read(content)).designs).toEqual({ a: [1, 2], b: [3, 4, 5, 6], c: [7, 8] });
  });
});

describe('decimal marks', () => {
  test.each([
    ['a\tb\n1,234\t2\n0,5\t3', [1.234, 0.5]],
    ['a\tb\n1,234\t2.5\n7\t3', [1234, 7]],
    ['a;b\n1.234;2\n7;3,5', [1234, 7]],
    ['a,b\n1.234,2\n850,3', [1.234, 850]],
    ["a;b\n1\u202F234,5;2\n1'234'567;3", [1234.5, 1234567]],
    ['a,b\n"1,234,567",2\n"12,34,567.5",3', [1234567, 1234567.5]],
    ['a\tb\n12.5%\t2%\n50 %\t3%', [0.125, 0.5]],
  ])('other cells settle %j', async (content, values) => {
    expect((await read(content)).designs.a).toEqual(values);
  });

  test.each([
    ['a,b\n850,2\n"1,070",3', { point: 1070, comma: 1.07 }],
    ['a;b\n850;2\n1.070;3', { point: 1.07, comma: 1070 }],
  ])('only the option settles %j', async (content, readings) => {
    await expect(read(content)).rejects.toThrow(/row 3, column "a": "1.070" is ambiguous.*--decimal/);
    for (const [decimal, value] of Object.entries(readings)) {
      expect((await read(content, { decimal })).designs.a).toEqual([850, value]);
    }
  });

  test('semicolons suggest a decimal comma, with a warning', async () => {
    const { designs, warnings } = await read('a;b\n1,234;2,345\n3,456;4,567');
    expect(designs.a).toEqual([1.234, 3.456]);
    expect(warnings['guessed-decimal']).toMatch(/row 2.*--decimal/);
  });
});

describe('code pages', () => {
  const save = (names, encoding) =>
    iconv.encode(`design;value\n${names.map((name) => `${name};1\n${name};2\n`).join('')}`, encoding);

  test.each([
    ['windows-1252', ['Größe', 'élevé']],
    ['windows-1252', ['5 µm – 20°', 'l’été €']],
    ['windows-1250', ['Łódź', 'Wrocław']],
    ['windows-1251', ['Фильтр Калмана', 'Среднее']],
    ['shift_jis', ['カルマンフィルタ', '移動平均']],
    ['cp949', ['칼만 필터', '이동 평균']],
    ['gbk', ['卡尔曼滤波', '移动平均']],
  ])('%s is guessed from %j, with a warning', async (encoding, names) => {
    const { designs, warnings } = await read(save(names, encoding));
    expect(Object.keys(designs)).toEqual(names);
    expect(warnings['guessed-encoding']).toMatch(/line 2 .*--encoding/);
  });

  test('the option settles one that no bytes could', async () => {
    const { designs, warnings } = await read(save(['čas', 'řada'], 'windows-1250'), { encoding: 'cp1250' });
    expect([Object.keys(designs), warnings]).toEqual([['čas', 'řada'], {}]);
  });

  test('lines in UTF-8 and in a code page name one design', async () => {
    const bytes = Buffer.concat([
      Buffer.from('design,value\ncafé,1\n'),
      Buffer.from('café,2\nb,3\nb,4', 'latin1'),
    ]);
    expect((await read(bytes)).designs.café).toEqual([1, 2]);
  });
});

describe('shapes', () => {
  const NUMBERED = `Expt,Run,Speed\n${[1, 2].flatMap((design) => [1, 2, 3].map((run) => `${design},${run},${10 * design + run}\n`)).join('')}`;

  test('numbered designs need their columns named, in any case or by position', async () => {
    await expect(read(NUMBERED)).rejects.toThrow(/"Expt" repeats.*--design and --value/);
    for (const options of [
      { design: 'EXPT', value: 'speed' },
      { design: '1', value: 'column 3' },
      { design: 'Expt' },
    ]) {
      const { designs, source } = await read(NUMBERED, options);
      expect(designs).toEqual({ 1: [11, 12, 13], 2: [21, 22, 23] });
      expect(source).toEqual({
        file: 'data.csv',
        shape: 'runs',
        columns: { design: 'Expt', value: 'Speed' },
      });
    }
    expect(Object.keys((await read(NUMBERED, { shape: 'columns' })).designs)).toEqual(['Expt', 'Speed']);
  });

  test('a first row of numbers is data, with a warning, until it is named the header', async () => {
    const content = '0.1,0.2\n1,3\n2,4';
    const { designs, warnings } = await read(content);
    expect(designs).toEqual({ 'column 1': [0.1, 1, 2], 'column 2': [0.2, 3, 4] });
    expect(warnings['guessed-header']).toContain('--header');
    expect((await read(content, { header: 1 })).designs).toEqual({ '0.1': [1, 2], '0.2': [3, 4] });
  });

  test('a last row of sums is ranked, with a warning', async () => {
    expect((await read('a,b\n1,5\n2,6\n3,7\n4,9\n10,27')).warnings['unlabelled-total']).toContain('Row 6');
  });

  test.each([
    ['Design,N,Mean,Std. Dev\na,5,1,3\nb,6,2,4', undefined, 'mean', { runs: 5, mean: 1, variance: 9 }],
    ['design,runs,mean,variance\na,5,1,3\nb,6,2,4', 'sd', 'sd', { runs: 5, mean: 1, variance: 3 }],
    ['design,runs,mean,sd,rms\na,5,1,3,7\nb,6,2,4,8', undefined, 'rms', { runs: 5, rms: 7 }],
    ['design,runs,mean,sd,rms\na,5,1,3,7\nb,6,2,4,8', 'mean', 'mean', { runs: 5, mean: 1, variance: 9 }],
    ['"runs" "rms"\n"a" 5 7\n"b" 6 8', undefined, 'rms', { runs: 5, rms: 7 }],
    ['design,runs,rms\na,"1,000",0.5\nb,6,8\nTotal,"1,006",', undefined, 'rms', { runs: 1000, rms: 0.5 }],
  ])('the summary %j with the metric %s', async (content, asked, metric, summary) => {
    const found = await read(content, { metric: asked });
    expect([found.metric, found.designs.a, Object.keys(found.designs)]).toEqual([
      metric,
      summary,
      ['a', 'b'],
    ]);
  });
});

describe('refuses, naming the place and the cause,', () => {
  const wide = (count) =>
    [0, 1, 2]
      .map((row) => Array.from({ length: count }, (_, at) => (row ? row + 0.5 : `d${at}`)).join())
      .join('\n');

  test.each([
    ['', /is empty/],
    ['design,value\n', /no numbers/],
    ['name,colour\na,red\nb,blue', /no column of numbers/],
    ['design,value\na,low\na,high', /row 2, column "value": "low" is not a number/],
    ['a,b\nca. 1,2\n3,4\n5,6', /row 2, column "a": "ca. 1" is not a number/],
    ['1,2\n3,4\n5,oops\n7,8\n9,10', /row 3, column 2: "oops"/],
    ['a,1\na,2\na,oops\nb,3\nb,4', /row 3, column 2: "oops"/],
    ['design,value\na,1\na,0x1F', /row 3.*not a number/],
    ['design,value\na,1\na,10²', /row 3.*not a number/],
    ['design,value\na,1\na,1.2.3', /row 3.*not a number/],
    ['design,value\na,1\n,2', /row 3, column "design": the design has no name/],
    ['design,value\na,1,5\na,2,5\nb,3,5\nb,4,5', /row 2: it has 3 cells.*decimal comma/],
    ['design,value\n1,1,5\n1,2,5\n2,3,5\n2,4,5', /row 2: it has 3 cells/],
    ['design,value,\na,1,\na,2,5\nb,3,\nb,4,', /row 3: it has 3 cells/],
    ['design,runs,rms\na,30,1,5\nb,30,2,5', /row 2: it has 4 cells/],
    ['design,value\na,1\n"a,2\nb,3\nb,4', /row 3: a quote/],
    ['a b c\n1 2 3\n4 5 6\n7 8', /row 4: it has 2 cells.*write NA/],
    ['a;b\n1,5;2.5\n1.234;3,5', /row 3.*mixes decimal points and commas/],
    ['a,a\n1,2\n3,4', /two columns are named "a"/],
    ['a,,c\n1,2.5,3\n4,5.5,6', /column 2 holds numbers but has no name/],
    ['design,value,Value\na,1,2', /columns 2 and 3 are each named for the value/],
    ['design,x,y\na,1,2\na,3,4', /any of "x" and "y".*--value/],
    ['design,mean,sd\na,1,2\nb,3,4', /a summary needs "design", "runs"/],
    ['runs,mean,sd\n30,1,2\n40,3,4', /which column names the design/],
    ['design,runs,rms\na,5,1\na,5,2', /row 3.*also in row 2/],
    ['design,runs,rms\na,5,1\nb,1,2', /row 3, column "runs": must be a whole number of at least 2/],
    ['design,runs,mean,sd\na,5,1,-2\nb,5,1,2', /row 2, column "sd": must be a number of at least 0/],
    ['value\n1,5\n2,5', /only the design "value"/],
    ['{"design": "a", "value": 1}', /holds JSON, but no table/],
    ['<table><tr><td>1', /holds HTML/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls.*save it as \.xlsx/],
    [Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /not a text file/],
  ])('%j', async (content, message) => {
    await expect(read(content)).rejects.toMatchObject({
      code: 'bad-input',
      message: expect.stringMatching(message),
    });
  });

  test.each([
    [{ value: 'valeu' }, /no column "valeu"; did you mean "value"/],
    [{ value: 'design' }, /also the column of the designs/],
    [{ decimal: 'comma' }, /row 2.*has a decimal point/],
    [{ encoding: 'klingon' }, /encoding: "klingon" is not known/],
    [{ delimiter: 'xx' }, /delimiter: cannot be "xx"/],
    [{ sheet: 'Data' }, /has no sheets/],
    [{ header: 9 }, /row 9 .* is blank/],
  ])('the option %j', async (options, message) => {
    await expect(read(`design,value\n${BODY}`, options)).rejects.toThrow(message);
  });

  test('more designs than the limit, and no fewer', async () => {
    const long = `design,value\n${Array.from({ length: 10_001 }, (_, at) => `d${at},1\n`).join('')}`;
    for (const content of [long, wide(10_001), wide(20_000)])
      await expect(read(content)).rejects.toThrow(/limit of 10,000 designs/);
    expect(Object.keys((await read(wide(10_000))).designs)).toHaveLength(10_000);
  });
});
