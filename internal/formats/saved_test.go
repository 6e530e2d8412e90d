package formats

import (
	"errors"
	"io"
	"maps"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func allSamples() map[string]sample {
	samples := maps.Clone(edgeListSamples)
	maps.Copy(samples, adjacencySamples)
	maps.Copy(samples, declaredSamples)
	return samples
}

func encoded(e encoding.Encoding) func(string) string {
	return func(text string) string {
		saved, err := e.NewEncoder().String(text)
		if err != nil {
			panic(err)
		}
		return saved
	}
}

func TestEverySampleHoweverItIsSaved(t *testing.T) {
	crlf := strings.NewReplacer("\n", "\r\n").Replace
	for way, save := range map[string]func(string) string{
		"BOM":              func(text string) string { return "\ufeff" + text },
		"CRLF":             crlf,
		"CR":               strings.NewReplacer("\n", "\r").Replace,
		"no last line end": func(text string) string { return strings.TrimSuffix(text, "\n") },
		"blank lines last": func(text string) string { return text + "\n \n\n" },
		"Ctrl-Z":           func(text string) string { return text + "\x1a" },
		"PowerShell": func(text string) string {
			return encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))(crlf(text))
		},
		"UTF-16BE": encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"UTF-32LE": encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"UTF-32BE": encoded(utf32.UTF32(utf32.BigEndian, utf32.UseBOM)),
	} {
		samples := map[string]sample{}
		for name, s := range allSamples() {
			s.text = save(s.text)
			samples[name+", "+way] = s
		}
		checkSamples(t, samples)
	}
}

func TestEncodingsWithoutAMark(t *testing.T) {
	const text = "Zoë,Œil\nŒil,b\n"
	checkSamples(t, map[string]sample{
		"UTF-16LE":      {encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM))(text), "", "CSV: Zoë~Œil b~Œil", ""},
		"UTF-16BE":      {encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM))(text), "", "CSV: Zoë~Œil b~Œil", ""},
		"Windows-1252":  {encoded(charmap.Windows1252)(text), "", "CSV: Zoë~Œil b~Œil", "Windows-1252"},
		"mixed":         {"a,Zoë\nZo\xeb,b\n", "", "CSV: Zoë~a Zoë~b", "Windows-1252"},
		"unused bytes":  {"a\x81 a\x8d", "", "edge list: aƁ~aƍ", "Windows-1252"},
		"XML declaring": {"<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='\xb3'/></graph></graphml>", "", "GraphML: ł", ""},
	})
}

func TestWhatIsNoGraph(t *testing.T) {
	for text, want := range map[string]string{
		"":                  ErrNoGraph.Error(),
		"\n# nothing\n":     ErrNoGraph.Error(),
		">>graph6<<\n":      ErrNoGraph.Error(),
		"source,target\n":   ErrNoGraph.Error(),
		"\x1f\x8b\x08\x00a": "gzip",
		"PK\x03\x04\x14":    "save the sheet as CSV",
		"a b\nb \x1b[1m\n":  "line 2 holds the byte 0x1b",
		"<?xml version='1.0' encoding='GBK'?>\xc1\xb4": "“GBK” cannot be read",
	} {
		if graphs, err := readAll(text, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %s and %v, want %q", text, describe(graphs), err, want)
		}
	}
}

func TestInputThatComesByteByByte(t *testing.T) {
	var lines []int
	for g, err := range Read(iotest.OneByteReader(strings.NewReader("Bw\r\n\r\nA_\rA?")), "") {
		if err != nil {
			t.Fatal(err)
		}
		lines = append(lines, g.Line)
	}
	if len(lines) != 3 || lines[1] != 3 || lines[2] != 4 {
		t.Errorf("got graphs on the lines %v", lines)
	}
}

func TestAFailingInputGivesNoPartOfAGraph(t *testing.T) {
	broken, got := errors.New("the disk failed"), 0
	for g, err := range Read(io.MultiReader(strings.NewReader("1 2\n2 3\n"), iotest.ErrReader(broken)), "") {
		if got++; g != nil || !errors.Is(err, broken) {
			t.Errorf("got %v and %v", g, err)
		}
	}
	if got != 1 {
		t.Errorf("got %d results", got)
	}
}

func TestEveryChoiceOfferedIsAFormatThatSettlesTheQuestion(t *testing.T) {
	for _, refusals := range []map[string]refusal{edgeListRefusals, adjacencyRefusals, declaredRefusals} {
		for name, r := range refusals {
			for choice := range strings.FieldsSeq(r.choices) {
				var fault *Error
				if _, err := readAll(r.text, choice); err != nil && (!errors.As(err, &fault) || len(fault.Choices) > 0) {
					t.Errorf("%s as %s: %v", name, choice, err)
				}
			}
		}
	}
}
