#!/bin/sh
# bfcheck's HTML report, in headless Chromium.
# shellcheck disable=SC2016 # the backquotes are text
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../../ci/expect.sh"

ln -s "${FLAWED:?set FLAWED to the flawed interpreter}" flawed
cat >engines.yaml <<'LIST'
engines:
  - {name: narrow, command: [./flawed, --cell-bits=16, --flaw=multiply-factor-8-bit, "{}"]}
  - {name: "<img src=x>", command: [./flawed, --cell-bits=16, --flaw=multiply-factor-8-bit, --flaw=output-utf8, "{}"]}
  - {name: shouts, command: [sh, shouts.sh, "{}"]}
  - {name: rewrites, command: [sh, rewrites.sh, "{}"]}
LIST
cat >shouts.sh <<'SCRIPT'
if grep -q script "$1"; then
  echo '</script><script>document.title = "taken"</script>' | tee /dev/stderr
  exit 1
fi
exec bf "$1"
SCRIPT
cat >rewrites.sh <<'SCRIPT'
sed 's/\[->+<\]/[-]/g' "$1" >"$1.new"
exec bf "$1.new"
SCRIPT
cat >cases.yaml <<'CASES'
cases:
  - {name: adds, program: "+>+<[->+<]>.", expect: {output_hex: "02"}}
  - name: factor
    program: ["+>+<[->", {repeat: 256, text: +}, "<]>-[.>]"]
    expect: {output_hex: "00"}
    requires: {cell_bits: [16]}
  - {name: high, program: "-.", expect: {output_hex: ff}}
  - {name: markup, program: "--+ script .", expect: {output_hex: ff}, requires: {cell_bits: [8]}}
CASES
run bfcheck --engines=engines.yaml --format=html --output=page.html --suite=cases.yaml
expect_status 1
expect "nothing to fetch" test "$(grep -cE 'https?:|<link|url\(|@import' page.html)" -eq 0
echo 'cases: [{name: long, program: "-[-]+.", expect: {output: A}}]' >long.yaml
run bfcheck --engine=naive --cell-bits=8 --format=html --output=long.html --suite=long.yaml
expect_status 1

# Each of these writes a request for the browser. `see` also writes down the answer that is right.
see() {
  printf 'Runtime.evaluate %s\n' "$(jq -cn --arg code "String($1)" '{expression: $code}')"
  printf '%s\n' "$2" >>expected.txt
}
press() {
  for type in keyDown keyUp; do
    printf 'Input.dispatchKeyEvent {"type": "%s", "key": "%s", "windowsVirtualKeyCode": %s, "text": "%s"}\n' \
      "$type" "$1" "$2" "${3-}"
  done
}
all() { echo "[...document.querySelectorAll('$1')].map(each => each.textContent).join('|')"; }
first='#finding-1-1'
see_step() { see "$(all "$first .status")" "$1"; }

{
  echo 'Emulation.setDeviceMetricsOverride {"width": 1100, "height": 800, "deviceScaleFactor": 1, "mobile": false}'
  printf 'Page.navigate %s\n' "$(jq -cn --arg url "file://$PWD/page.html" '{url: $url}')"

  see "$(all '.matrix thead th')" 'narrow|<img src=x>|shouts|rewrites'
  see "$(all '.matrix tbody tr:first-child > *')" 'The factor of a multiply loop is kept in 8 bits.|✗ 1|✗ 1|–|–'
  see "[...document.querySelectorAll('.matrix a, .scores a')].every(link => document.querySelector(link.hash))" true
  see "document.title + document.images.length" 'Brainfuck conformance0'
  see "$(all '#subject-3 dd pre').includes('</script><script>document.title')" true

  # A measured piece has what it does instead.
  see "$(all '#finding-4-1 dd').split('|').slice(0, 2).join('|')" '[1] += [0]; [0] = 0|[0] = 0'

  # The witness is +[->(+ 256 times)<]>[.>] on 16-bit cells.
  see_step 'At the start.'
  see "document.querySelectorAll('$first button')[2].focus()" undefined
  press Enter 13 '\r'
  see_step 'After step 1.'
  for _ in 2 3 4 5; do press ArrowRight 39; done
  see "$(all "$first mark")" '++++++++++++++++++++… (256 bytes)'
  see "$(all "$first .pointer small") + ' ' + $(all "$first .pointer b")" '1 256'
  press ArrowLeft 37
  see_step 'After step 4.'
  press End 35
  see_step 'After step 13. It ends.'
  see "$(all "$first .output")" '"\x00"'

  echo 'Emulation.setDeviceMetricsOverride {"width": 360, "height": 740, "deviceScaleFactor": 2, "mobile": true}'
  see 'document.documentElement.scrollWidth' 360

  colours="[getComputedStyle(document.body).backgroundColor, getComputedStyle(document.querySelector('.cell b')).color]"
  see "$colours" 'rgb(245, 246, 248),rgb(26, 32, 41)'
  echo 'Emulation.setEmulatedMedia {"features": [{"name": "prefers-color-scheme", "value": "dark"}]}'
  see "$colours" 'rgb(14, 18, 24),rgb(231, 235, 241)'

  # Of a long run, the start and the end are kept. A clear from 255 takes 511 steps.
  printf 'Page.navigate %s\n' "$(jq -cn --arg url "file://$PWD/long.html" '{url: $url}')"
  see "document.querySelector('$first button').focus()" undefined
  press End 35
  see_step 'After step 515. It ends.'
  for _ in $(seq 99); do press ArrowLeft 37; done
  see_step 'After step 416. 316 steps before it are left out.'
} >requests.txt

run "${BROWSE:?set BROWSE to the program that drives Chromium}" --user-data-dir="$PWD/profile" <requests.txt
expect_status 0
expect "the page to show what it should" diff expected.txt "$stdout"

finish page
