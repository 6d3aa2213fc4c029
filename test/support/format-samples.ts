// For each format: strings that it passes, and near misses. Those with no white space are one text.
const words = (text) => text.trim().split(/\s+/);
const labels = (...lengths) => lengths.map((length) => 'a'.repeat(length)).join('.');

export const FORMAT_SAMPLES = {
  email: {
    good: [
      ...words(`ada@mail.test A.B+tag@Mail.Test o'neil@a.co _@1.io !#$%&*/=?^\`{|}~-@a.b
        a@xn--bcher-kva.xn--p1ai a@b.1a`),
      `${labels(64)}@a.io`,
      `${labels(64)}@${labels(63, 63, 61)}`,
    ],
    bad: [
      ...words(`ada ada@ @mail.test ada@localhost a@b@c.io .a@b.io a.@b.io a..b@c.io a@b..io a@.io
        a@b.io. a@-b.io a@b-.io a@b_c.io a,b@c.io "a"@b.io a@[10.0.0.1] a@10.0.0.1 zoë@b.io
        a@bücher.de a(b)@c.io <a@b.io> a@b.io,c@d.io a@10.0.0.12`),
      'a b@c.io',
      `${labels(65)}@a.io`,
      `a@${labels(64, 2)}`,
      `${labels(64)}@${labels(63, 63, 62)}`,
    ],
  },
  url: {
    good: [
      ...words(`http://a https://shop.test/a/b?c=d#e HTTPS://SHOP.TEST http://localhost:65535
        http://u:p@a.test http://u@v@a.test http://[::1]:80/ http://10.0.0.1 https://bücher.test/ü😀
        http://a.test?q http://a.test#f http://a.test/%zz{}|[] http://a_b.test http://a.test.
        http://_dmarc.a.test http://a-.b.test http://3m.test http://1.2.3.a http://例え。テスト
        http://نامه\u200cای.test http://xn--bcher-kva.test https://a.test/?a[]=1 https://a.test/Café
        https://a.test/https://b.test,c http://http:80 http://[::ffff:1.2.3.4]`),
      `http://${labels(5000)}`,
    ],
    bad: [
      ...words(`shop.test //shop.test /a ftp://a.test javascript:alert(1) http:a.test http:/a.test
        http:// http:///a.test http://?q http://u@ http://:80 http://a:65536 http://a:b http://[::1
        http://1.2.3.256 http://a<b http://a%00b xhttp://a.test httpss://a.test
        https://https://a.test https://https//a.test http://a.testhttp://b.test http://a.test:
        http://[::1]: http://a.test,b.test http://a.test;b http://a.test) http://"a.test" http://*.a.test
        http://{host} http://$HOST http://a.test&b=1 http://a，b.test https://. https://.. http://.a
        http://a..b http://a.test.. http://。 http://- http://-.test http://a.test- http://1 http://127.1
        http://0x7f.0.0.1 http://010.0.0.1 http://1.2.3.4. http://１.2.3.4 http://%61.test`),
      ...['\u200b', '\u200d', '\xad', '\u2060', '\ufe0f', '\u202e', '\u{e0100}'].flatMap((mark) => [
        `http://a.test${mark}`,
        `http://a${mark}b.test/`,
      ]),
      ...[' ', '\t', '\\', '\0', '\x7f', '\x85', '\xa0', '\u2028', '\ufeff', '\ud800'].flatMap(
        (mark) => [`http://a.test/${mark}b`, `http://a${mark}b.test`, `http://${mark}@a.test`],
      ),
      `http://${'ü'.repeat(5000)}`,
    ],
  },
  uri: {
    good: words(`a: a:b x+y.z-1:/ https://u:p@a.test:8/b;c=d/%7e?e/?#f/? file:///etc mailto:a@b.io
      urn:isbn:123 a://[::1]:80 a://[v1F.x:y] a://b: a://300.1.1.1 a:b//c@d@e a:?b a:#
      magnet:?xt=urn:btih:c12f`),
    bad: [
      ...words(`a /a //a.test :a 1a:b a_b:c a:%7 a:%g0 a:ü a:<b> a:b\\c a:b#c#d a:[b] a://b/[c]
        a://b?[c] a://b:c a://b:1:2 a://u@v@b a://[u]@b a://[::1 a://[::1]b a://[::g] a://[] a://[v.x]
        a://::1 a://b] a:{b} a:b|c a:^ a:" a://[xv1.a] a://[v1.a%41] a://[][::1]`),
      'a:b c',
    ],
  },
  uuid: {
    good: words(`3f2b8c1e-9d4a-4e6f-8b7c-0a1d2e3f4a5b 3F2B8C1E-9D4A-F06F-0B7C-0A1D2E3F4A5B`),
    bad: words(`3f2b8c1e9d4a4e6f8b7c0a1d2e3f4a5b 3f2b8c1e-9d4a-4e6f-8b7c-0a1d2e3f4a5
      3f2b8c1e-9d4a-4e6f-8b7c-0a1d2e3f4a5bc 3f2b8c1-e9d4a-4e6f-8b7c-0a1d2e3f4a5b
      3g2b8c1e-9d4a-4e6f-8b7c-0a1d2e3f4a5b {3f2b8c1e-9d4a-4e6f-8b7c-0a1d2e3f4a5b}
      urn:uuid:3f2b8c1e-9d4a-4e6f-8b7c-0a1d2e3f4a5b 3f2b8c1e-9d4a-4e6f-0a1d2e3f4a5b`),
  },
  hostname: {
    good: [...words('a localhost 3m.Test a-b--c.d xn--bcher-kva.de'), labels(63, 63, 63, 61)],
    bad: [
      ...words('. a. .a a..b -a a- a.-b a_b a:80 *.a bücher.de \u212Aelvin xn--'),
      labels(64),
      labels(63, 63, 63, 62),
    ],
  },
  ipv4: {
    good: words('0.0.0.0 255.255.255.255 9.99.199.249'),
    bad: words(`1.2.3 1.2.3. 1.2.3.4. 1.2.3.4.5 .1.2.3 1..2.3 256.1.1.1 1.1.1.260 1.1.1.300 01.2.3.4
      1.2.3.00 0x1.2.3.4 1.2.3.4/8 1.2.3.4:80 1234 1.2.3.٤ 1,2,3,4`),
  },
  ipv6: {
    good: words(`:: ::2 fe80:: 1:2:3:4:5:6:7:8 1:2:3:4:5:6:7:: ::2:3:4:5:6:7:8 A:b::00C:d ::9.8.7.6
      1:2:3:4:5::9.8.7.6 ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255`),
    bad: words(`: ::: 1:2:3:4:5:6:7 1:2:3:4:5:6:7:8:9 1:2:3:4::5:6:7:8 1::2::3 :1::2 1::2: 1:::2
      12345:: g:: 9.8.7.6 9.8.7.6:: ::9.8.7 ::9.8.7.06 1:2:3:4:5:6::9.8.7.6 1:2:3:4:5:6:7:9.8.7.6
      [::2] fe80::2%en0 ::2/64`),
  },
  isoDate: {
    good: words('2024-02-29 2000-02-29 0000-02-29 0099-01-01 9999-12-31'),
    bad: words(`2023-02-29 1900-02-29 2024-02-30 2024-04-31 2024-00-10 2024-13-10 2024-01-00
      2024-1-05 24-01-05 20240105 2024/01/05 +2024-01-05 12024-01-05 2024-01-05Z 2024-01-0٥`),
  },
  isoTime: {
    good: words(`00:00:00Z 23:59:59.123456789012z 09:30:00+23:59 09:30:00-00:00 23:59:60Z
      05:29:60+05:30 18:59:60.5-05:00 00:00:60+00:01`),
    bad: words(`09:30:00 09:30Z 9:30:00Z 24:00:00Z 09:60:00Z 09:30:61Z 09:30:60Z 23:59:60+01:00
      05:29:60-05:30 09:30:00.Z 09:30:00,5Z 09:30:00+01 09:30:00+0100 09:30:00+24:00
      09:30:00+01:60 09:30:00Z+01:00`),
  },
  isoDateTime: {
    good: words('2024-02-29T09:30:00.000Z 2024-02-29t09:30:00z 2017-01-01T00:59:60+01:00'),
    bad: [
      ...words('2024-02-29 2024-02-29T 2023-02-29T09:30:00Z 2024-02-29T09:30:00 2024-02-29T09:30Z'),
      '2024-02-29 09:30:00Z',
    ],
  },
  isoDuration: {
    good: words(
      'P3Y P3M P3D P3W PT3H PT3M PT0S P1Y2M P2M30D PT90M5S PT3H4M P3YT5S P1Y2M3DT04H05M06S',
    ),
    bad: words(`P PT P3DT P3 PD 3D P3H PT3D P3D2M P3Y4D PT3H4S P3W4D P3WT4H P3D3D PT0.5S P-3D -P3D
      p3d P٣D P1Y2M3DT4H5M6S7 P1Y2M3DT4H5M6S7S`),
  },
  localDateTime: {
    good: words('2024-02-29T09:30 2000-02-29T00:00:59 0001-12-31T23:59:00.125'),
    bad: [
      ...words(`2024-02-29 2024-02-29T 2024-02-29T09 2023-02-29T09:30 1900-02-29T09:30
        2024-04-31T09:30 2024-13-01T09:30 2024-00-01T09:30 2024-01-00T09:30 2024-02-29T24:00
        2024-02-29T09:30Z 2024-02-29T09:30:00+01:00 2024-02-29t09:30 12024-02-29T09:30`),
      '2024-02-29 09:30',
    ],
  },
  localTime: {
    good: words('00:00 23:59 09:30:59 09:30:00.125'),
    bad: words(
      '09 9:30 24:00 09:60 23:59:60 09:30: 09:30.5 09:30:00. 09:30Z 09:30+01:00 0930 ٠9:30',
    ),
  },
  base64: {
    good: ['', ...words('dA== dHk= dHlw +/+/ dHlwZQ==')],
    bad: [...words('d dA dHk dA= d=== ==== dHlw= dA==dA== d=A= -_-_'), 'dHlw\ndHk', 'dH w'],
  },
  hex: { good: words('0 f 09afAF'), bad: words('g 0xff #fff -1 １') },
};
