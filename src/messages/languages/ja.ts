import { language } from '../language.js';
import type { Table } from '../types.js';

/**
 * The messages in Japanese, for `withMessages`. The translation is model-written.
 * @example
 * ```ts
 * type.ensure(17, withMessages(type.min(18), ja)); // throws: 18以上にしてください
 * ```
 */
export const ja: Table = /* @__PURE__ */ language(
  'ja',
  {
    invalid: '値が正しくありません',
    missing: '必須項目です',
    unexpected: 'この項目は指定できません',
    too_deep: '階層が深すぎます',
    or: '有効な形式で入力してください',
    where: '条件を満たしていません',
    matches: '正しい形式で入力してください',
    string: 'テキストを入力してください',
    number: '数値を入力してください',
    boolean: 'はいかいいえを選択してください',
    date: '有効な日付を入力してください',
    array: 'リストを指定してください',
    object: '項目のグループを指定してください',
    objectFile: 'ファイルを選択してください',
    true: 'チェックしてください',
    false: 'チェックを外してください',
    empty: '空欄にしてください',
    trim: '前後に空白を含めないでください',
    lowercase: '小文字で入力してください',
    uppercase: '大文字で入力してください',
    integer: '整数を入力してください',
    float: '小数を入力してください',
    positive: '正の数を入力してください',
    negative: '負の数を入力してください',
    zero: '0を入力してください',
    even: '偶数を入力してください',
    odd: '奇数を入力してください',
    email: '有効なメールアドレスを入力してください',
    url: '有効なURLを入力してください',
    uri: '有効なURIを入力してください',
    uuid: '有効なUUIDを入力してください',
    hostname: '有効なホスト名を入力してください',
    ipv4: '有効なIPv4アドレスを入力してください',
    ipv6: '有効なIPv6アドレスを入力してください',
    base64: '有効なBase64を入力してください',
    hex: '有効な16進数を入力してください',
    localTime: '有効な時刻を入力してください',
    localDateTime: '有効な日時を入力してください',
    isoTime: 'タイムゾーン付きの有効な時刻を入力してください',
    isoDateTime: 'タイムゾーン付きの有効な日時を入力してください',
    isoDuration: '有効な期間を入力してください',
  },
  {
    numbers: [
      '#以上にしてください',
      '#以下にしてください',
      '#以上#以下にしてください',
      '#より大きい値にしてください',
      '#未満にしてください',
    ],
    dates: [
      '#以降にしてください',
      '#以前にしてください',
      '#から#までにしてください',
      '#より後にしてください',
      '#より前にしてください',
    ],
    multipleOf: '#の倍数にしてください',
    sizes: ['#以上にしてください', '#以内にしてください', '#～#にしてください', '#にしてください'],
    characters: ['#文字'],
    items: ['#件'],
    wrongLength: '長さが正しくありません',
    quoted: '「#」',
    searches: ['先頭を#にしてください', '末尾を#にしてください', '#を含めてください'],
    negatedSearches: [
      '先頭を#にしないでください',
      '末尾を#にしないでください',
      '#を含めないでください',
    ],
    choices: '#にしてください',
    hiddenChoices: '有効な値を指定してください',
    negations: {
      empty: '空欄にはできません',
      zero: '0にはできません',
      positive: '正の数にはできません',
      negative: '負の数にはできません',
    },
    notAllowed: 'この値は使用できません',
    otherKind: '値の種類が正しくありません',
  },
);
