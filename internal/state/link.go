package state

import (
	"errors"
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"flis/internal/limits"
	"flis/internal/suggest"
)

// Commas and colons stay readable. A space is %20, because + may occur in names as itself.
var readable = strings.NewReplacer("%2C", ",", "%3A", ":", "+", "%20")

func escape(text string) string { return readable.Replace(url.QueryEscape(text)) }

// Link returns the URL fragment for a state, without its #.
func (s State) Link() string {
	var fields []string
	add := func(key, value string) {
		if value != "" {
			fields = append(fields, key+"="+value)
		}
	}
	add("puzzle", escape(s.Puzzle))
	add("board", escape(s.Board))
	add("required", joinNames(s.Required))
	if s.Size > 0 {
		add("size", strconv.Itoa(s.Size))
	}
	add("selected", joinNames(s.Selected))
	add("region", joinNames(s.Region))
	if s.Revealed {
		add("revealed", "1")
	}
	add("style", s.Style)
	if s.Labels != nil && !*s.Labels {
		add("labels", "0")
	}
	if s.Layer != nil {
		add("layer", strconv.Itoa(*s.Layer))
	}
	add("view", joinNumbers(s.View))
	add("turn", joinNumbers(s.Turn))
	// Last, because chat programs drop the punctuation at the end of a link.
	add("v", strconv.Itoa(Version))
	return strings.Join(fields, "&")
}

func joinNames(names []string) string {
	escaped := make([]string, len(names))
	for i, name := range names {
		escaped[i] = escape(name)
	}
	return strings.Join(escaped, ";")
}

func joinNumbers(numbers []float64) string {
	texts := make([]string, len(numbers))
	for i, x := range numbers {
		texts[i] = strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strings.Join(texts, ",")
}

// FromLink reads a URL fragment. With an error it still returns all that could be read.
// Options that it does not know are passed over.
func FromLink(fragment string) (State, error) {
	var s State
	if len(fragment) > limits.Bytes {
		return s, errors.New("it is longer than 32 MB")
	}
	var faults []error
	for field := range strings.SplitSeq(strings.TrimPrefix(fragment, "#"), "&") {
		key, value, _ := strings.Cut(field, "=")
		if err := s.readField(key, value); err != nil {
			faults = append(faults, fmt.Errorf("%s is damaged", suggest.Quote(field)))
		}
	}
	if s.Board == "" && s.Puzzle == "" && len(faults) == 0 {
		faults = append(faults, errors.New("it names no board"))
	}
	err := s.check()
	return s, errors.Join(append(faults, err)...)
}

func (s *State) readField(key, raw string) error {
	switch key {
	case "selected":
		return splitNames(raw, &s.Selected)
	case "required":
		return splitNames(raw, &s.Required)
	case "region":
		return splitNames(raw, &s.Region)
	}
	value, err := url.PathUnescape(raw)
	if err != nil {
		return err
	}
	switch key {
	case "board":
		s.Board = value
	case "puzzle":
		s.Puzzle = value
	case "size":
		s.Size, err = strconv.Atoi(value)
	case "revealed":
		s.Revealed, err = strconv.ParseBool(value)
	case "style":
		s.Style = value
	case "v":
		s.Version, err = strconv.Atoi(value)
	case "labels":
		var labels bool
		if labels, err = strconv.ParseBool(value); err == nil {
			s.Labels = &labels
		}
	case "layer":
		var layer int
		if layer, err = strconv.Atoi(value); err == nil {
			s.Layer = &layer
		}
	case "view":
		s.View, err = splitNumbers(value)
	case "turn":
		s.Turn, err = splitNumbers(value)
	}
	return err
}

func splitNames(raw string, names *[]string) (fault error) {
	for item := range strings.SplitSeq(raw, ";") {
		if name, err := url.PathUnescape(item); err != nil {
			fault = err
		} else if name != "" {
			*names = append(*names, name)
		}
	}
	return fault
}

func splitNumbers(text string) ([]float64, error) {
	var numbers []float64
	for item := range strings.SplitSeq(text, ",") {
		x, err := strconv.ParseFloat(item, 64)
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, x)
	}
	return numbers, nil
}
