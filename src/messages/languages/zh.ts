import { language } from '../language.js';
import type { Table } from '../types.js';

/**
 * The messages in Simplified Chinese, for `withMessages`. The translation is model-written.
 * @example
 * ```ts
 * type.ensure(17, withMessages(type.min(18), zh)); // throws: 不能小于18
 * ```
 */
export const zh: Table = /* @__PURE__ */ language(
  'zh',
  {
    invalid: '输入的内容无效',
    missing: '此项为必填项',
    unexpected: '不允许填写此项',
    too_deep: '层级过多',
    or: '必须符合任一允许的格式',
    where: '不符合要求',
    matches: '格式不正确',
    string: '必须是文本',
    number: '必须是数字',
    boolean: '请选择是或否',
    date: '请输入有效的日期',
    array: '必须是列表',
    object: '必须是一组字段',
    objectFile: '请选择文件',
    true: '必须勾选',
    false: '不能勾选',
    empty: '必须为空',
    trim: '开头和结尾不能有空格',
    lowercase: '必须是小写',
    uppercase: '必须是大写',
    integer: '必须是整数',
    float: '必须是小数',
    positive: '必须是正数',
    negative: '必须是负数',
    zero: '必须是零',
    even: '必须是偶数',
    odd: '必须是奇数',
    email: '请输入有效的电子邮件地址',
    url: '请输入有效的网址',
    uri: '请输入有效的URI',
    uuid: '请输入有效的UUID',
    hostname: '请输入有效的主机名',
    ipv4: '请输入有效的IPv4地址',
    ipv6: '请输入有效的IPv6地址',
    base64: '请输入有效的Base64文本',
    hex: '请输入有效的十六进制数',
    localTime: '请输入有效的时间',
    localDateTime: '请输入有效的日期和时间',
    isoTime: '请输入带时区的有效时间',
    isoDateTime: '请输入带时区的有效日期和时间',
    isoDuration: '请输入有效的时长',
  },
  {
    numbers: ['不能小于#', '不能大于#', '必须在#到#之间', '必须大于#', '必须小于#'],
    dates: ['不能早于#', '不能晚于#', '必须在#到#之间', '必须晚于#', '必须早于#'],
    multipleOf: '必须是#的倍数',
    sizes: ['不能少于#', '不能超过#', '必须为#到#', '必须正好为#'],
    characters: ['#个字符'],
    items: ['#项'],
    wrongLength: '长度不正确',
    quoted: '“#”',
    searches: ['必须以#开头', '必须以#结尾', '必须包含#'],
    negatedSearches: ['不能以#开头', '不能以#结尾', '不能包含#'],
    choices: '必须是#',
    hiddenChoices: '必须是允许的值',
    negations: {
      empty: '不能为空',
      zero: '不能是零',
      positive: '不能是正数',
      negative: '不能是负数',
    },
    notAllowed: '不允许使用此值',
    otherKind: '值的类型不正确',
  },
);
