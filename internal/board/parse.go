package board

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"flis/internal/lattice"
	"flis/internal/limits"
	"flis/internal/suggest"
)

// Kind is a board, or a family of boards that differ by their parameters.
type Kind struct {
	Name string
	// Parameters is the pattern after the colon, or "" if there is none.
	Parameters string
	Example    string
	About      string
	build      func(parameters string) (*Board, error)
}

// Kinds lists everything that Parse knows.
func Kinds() []Kind {
	var kinds []Kind
	for _, l := range lattice.All {
		kinds = append(kinds, Kind{l.Name, "[PICTURE]", l.Name, l.Title + ": unbounded, or the cells of a picture such as .o.-ooo",
			func(picture string) (*Board, error) { return pictured(l, picture) }})
	}
	kinds = append(kinds, families...)
	for _, n := range namedGraphs {
		kinds = append(kinds, single(n.name, n.title, n.board))
	}
	return kinds
}

func single(name, about string, build func() *Board) Kind {
	return Kind{name, "", name, about, func(string) (*Board, error) { return build(), nil }}
}

// ErrUnknown marks the error for a text that names no kind of board at all.
var ErrUnknown = errors.New("there is no board")

// errMalformed asks Parse to show the pattern that the parameters missed.
var errMalformed = errors.New("malformed parameters")

// Parse returns the board that a text such as "petersen" or "grid:8x8" names.
func Parse(spec string) (*Board, error) {
	spec = strings.TrimSpace(spec)
	name, parameters, _ := strings.Cut(spec, ":")
	name, parameters = strings.ToLower(strings.TrimSpace(name)), strings.TrimSpace(parameters)
	examples := map[string]string{}
	var names []string
	for _, kind := range Kinds() {
		if kind.Name == name {
			return kind.parse(spec, parameters)
		}
		names, examples[kind.Name] = append(names, kind.Name), kind.Example
	}
	if nearest := suggest.Nearest(name, names); nearest != "" {
		return nil, fmt.Errorf("%w %s; did you mean %s?", ErrUnknown, suggest.Quote(spec), examples[nearest])
	}
	return nil, fmt.Errorf("%w %s", ErrUnknown, suggest.Quote(spec))
}

func (k Kind) parse(spec, parameters string) (*Board, error) {
	if k.Parameters == "" && parameters != "" {
		return nil, fmt.Errorf("cannot open %s: %s takes no parameters", suggest.Quote(spec), k.Name)
	}
	b, err := k.build(parameters)
	if errors.Is(err, errMalformed) {
		err = fmt.Errorf("write it as %s:%s, for example %s", k.Name, k.Parameters, k.Example)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot open %s: %w", suggest.Quote(spec), err)
	}
	b.Spec = strings.TrimSuffix(k.Name+":"+parameters, ":")
	return b, nil
}

// wholeNumber reads a parameter that is at least the given minimum.
func wholeNumber(text string, minimum int) (int, error) {
	n, err := strconv.ParseInt(strings.TrimSpace(text), 10, 32)
	if err != nil && !errors.Is(err, strconv.ErrRange) { // out of range, n is the nearest value, and the limits refuse it
		return 0, errMalformed
	}
	if int(n) < minimum {
		return 0, fmt.Errorf("the number must be at least %d", minimum)
	}
	return int(n), nil
}

// sides reads parameters such as "4x4x4".
func sides(text string, fewest, most int) ([]int, error) {
	fields := strings.Split(strings.NewReplacer("×", "x", "X", "x").Replace(text), "x")
	if len(fields) < fewest || len(fields) > most {
		return nil, errMalformed
	}
	lengths := make([]int, len(fields))
	for i, field := range fields {
		var err error
		if lengths[i], err = wholeNumber(field, 1); err != nil {
			return nil, err
		}
	}
	return lengths, nil
}

// sized builds a family of one parameter. counts gives its vertices and edges, which are checked before anything is built.
func sized(minimum int, counts func(n float64) (vertices, edges float64), build func(n int) *Board) func(string) (*Board, error) {
	return func(parameters string) (*Board, error) {
		n, err := wholeNumber(parameters, minimum)
		if err != nil {
			return nil, err
		}
		if err := limits.Check(counts(float64(n))); err != nil {
			return nil, err
		}
		return build(n), nil
	}
}

func powerOfTwo(n float64) float64 { return math.Pow(2, n) }
