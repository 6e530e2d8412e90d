package plaintext

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"flis/internal/suggest"
)

// Decode returns the text without byte-order marks, with plain spaces for non-breaking ones, and with accents composed.
// Bytes that are not UTF-8 are read in the code page that an XML declaration names,
// or else as Windows-1252, and then guessed is true.
func Decode(raw []byte) (text string, guessed bool, err error) {
	raw = bytes.TrimRight(raw, "\x1a\x00") // old editors end a file with Ctrl-Z
	if err := refuseBinary(raw); err != nil {
		return "", false, err
	}
	switch name := declaredEncoding(raw); {
	case utf8.Valid(raw):
		text = string(raw)
	case name == "" || simplified(name) == "utf8":
		text, guessed = mend(raw), true
	default:
		page := codePage(name)
		if page == nil {
			return "", false, fmt.Errorf("its encoding %s cannot be read; save it as UTF-8", suggest.Quote(name))
		}
		if text, err = page.NewDecoder().String(string(raw)); err != nil {
			return "", false, err
		}
	}
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\ufeff", ""), "\u00a0", " ")
	return withoutFence(norm.NFC.String(text)), guessed, nil
}

// withoutFence empties the lines that enclose a block copied from Markdown.
func withoutFence(text string) string {
	const fence = "```"
	block := strings.TrimSpace(text)
	opening, _, _ := strings.Cut(block, "\n")
	if !strings.HasPrefix(opening, fence) || !strings.HasSuffix(block, "\n"+fence) {
		return text
	}
	before, _, _ := strings.Cut(text, fence)
	return before + block[len(opening):len(block)-len(fence)]
}

func refuseBinary(raw []byte) error {
	switch {
	case bytes.HasPrefix(raw, []byte("\x1f\x8b")):
		return errors.New("it is compressed with gzip; unpack it first")
	case bytes.HasPrefix(raw, []byte("PK\x03\x04")), bytes.HasPrefix(raw, []byte("\xd0\xcf\x11\xe0")):
		return errors.New("it is a workbook or an archive; save the sheet as CSV, or unpack it")
	}
	for i, c := range raw {
		if c < ' ' && c != '\n' && c != '\t' && c != '\f' {
			return fmt.Errorf("it is not text: line %d holds the byte 0x%02x", 1+bytes.Count(raw[:i], []byte("\n")), c)
		}
	}
	return nil
}

// mend keeps what is valid UTF-8, so that a name stays one name in a file joined from two encodings.
func mend(raw []byte) string {
	var text strings.Builder
	text.Grow(len(raw))
	for len(raw) > 0 {
		r, size := utf8.DecodeRune(raw)
		if r == utf8.RuneError && size == 1 {
			if r = charmap.Windows1252.DecodeByte(raw[0]); r == utf8.RuneError {
				r = 0x100 + rune(raw[0]) // five bytes have no letter, and must still differ from each other
			}
		}
		text.WriteRune(r)
		raw = raw[size:]
	}
	return text.String()
}

func declaredEncoding(raw []byte) string {
	declaration, _, _ := strings.Cut(string(raw[:min(len(raw), 200)]), "?>")
	_, rest, found := strings.Cut(declaration, "encoding")
	if words := strings.Fields(strings.NewReplacer("=", " ", `"`, " ", "'", " ").Replace(rest)); found && len(words) > 0 && strings.HasPrefix(declaration, "<?xml") {
		return words[0]
	}
	return ""
}

func codePage(name string) *charmap.Charmap {
	for _, page := range []*charmap.Charmap{
		charmap.ISO8859_1, charmap.ISO8859_2, charmap.ISO8859_15, charmap.Windows1250, charmap.Windows1251, charmap.Windows1252,
	} {
		if simplified(page.String()) == simplified(name) {
			return page
		}
	}
	return nil
}

func simplified(name string) string {
	return strings.NewReplacer(" ", "", "-", "", "_", "", "cp", "windows", "latin1", "iso88591", "latin-1", "iso88591").Replace(strings.ToLower(name))
}
