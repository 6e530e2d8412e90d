// Package plaintext turns a file, however it was saved, into UTF-8 with one kind of line end.
package plaintext

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"flis/internal/limits"
)

// ErrTooLarge is the error for more than limits.Bytes of text at once.
var ErrTooLarge = fmt.Errorf("it is larger than the limit of %d MB", limits.Bytes>>20)

// Lines reads a line at a time, and never waits for more input than the line it returns.
// It keeps the lines it has read until Forget is called.
type Lines struct {
	input   *bufio.Reader
	kept    []byte
	afterCR bool
	// Number counts the lines read.
	Number int
}

// NewLines recognises UTF-16 and UTF-32 by the first bytes of the input.
func NewLines(input io.Reader) *Lines {
	buffered := bufio.NewReaderSize(input, 64<<10)
	if wide := wideEncoding(buffered); wide != nil {
		buffered = bufio.NewReaderSize(wide.NewDecoder().Reader(buffered), 64<<10)
	}
	return &Lines{input: buffered}
}

// wideEncoding goes by a byte-order mark, or else by the zero that is half of an ASCII character.
func wideEncoding(input *bufio.Reader) encoding.Encoding {
	start, _ := input.Peek(2) // a failing input fails again at the first line
	if len(start) < 2 {
		return nil
	}
	switch two := string(start); {
	case two == "\x00\x00":
		if four, _ := input.Peek(4); string(four) == "\x00\x00\xfe\xff" {
			return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
		}
	case two == "\xff\xfe" || two[1] == 0:
		if four, _ := input.Peek(4); bytes.HasSuffix(four, []byte{0, 0}) {
			return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
		}
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case two == "\xfe\xff" || two[0] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// Next returns the next line without its end, or io.EOF. The line is valid until the next call.
func (l *Lines) Next() ([]byte, error) {
	start := len(l.kept)
	for {
		if _, err := l.input.Peek(1); errors.Is(err, io.EOF) && len(l.kept) > start {
			l.Number++
			return l.kept[start:], nil
		} else if err != nil {
			return nil, err
		}
		chunk, _ := l.input.Peek(l.input.Buffered())
		if l.afterCR && chunk[0] == '\n' {
			l.afterCR = false
			_, _ = l.input.Discard(1)
			continue
		}
		end := bytes.IndexAny(chunk, "\r\n")
		if end >= 0 {
			chunk = chunk[:end+1]
		}
		l.afterCR = chunk[len(chunk)-1] == '\r'
		if err := l.keep(chunk); err != nil {
			return nil, err
		}
		if end >= 0 {
			l.Number++
			l.kept[len(l.kept)-1] = '\n'
			return l.kept[start : len(l.kept)-1], nil
		}
	}
}

func (l *Lines) keep(chunk []byte) error {
	if len(l.kept)+len(chunk) > limits.Bytes {
		return ErrTooLarge
	}
	if len(l.kept)+len(chunk) > cap(l.kept) { // append alone would copy a large file five times over
		l.kept = slices.Grow(l.kept, min(len(l.kept)+len(chunk), limits.Bytes-len(l.kept)))
	}
	l.kept = append(l.kept, chunk...)
	_, err := l.input.Discard(len(chunk))
	return err
}

// Forget drops the lines read so far, which then no longer count towards the limit.
func (l *Lines) Forget() { l.kept = l.kept[:0] }

// All reads to the end, and returns every line that was not forgotten.
func (l *Lines) All() ([]byte, error) {
	for {
		if _, err := l.Next(); errors.Is(err, io.EOF) {
			return l.kept, nil
		} else if err != nil {
			return nil, err
		}
	}
}
