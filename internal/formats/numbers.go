package formats

import (
	"math"
	"strconv"
	"strings"
)

// whole reads digits. Its result stops growing far past every limit, so it cannot overflow.
func whole(text string) (n int, ok bool) {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return 0, false
		}
		n = min(n, 200_000_000)*10 + int(text[i]-'0')
	}
	return n, text != ""
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isWhole(text string) bool {
	_, ok := whole(text)
	return ok
}

// number reads a finite number, with a decimal point or a decimal comma.
func number(text string) (x float64, ok bool) {
	if n, ok := whole(text); ok && len(text) < 9 {
		return float64(n), true
	}
	if text == "" || !isDigit(text[0]) && !strings.Contains("+-.", text[:1]) {
		return 0, false
	}
	x, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return x, err == nil && !math.IsInf(x, 0)
}

func isNumber(text string) bool {
	_, ok := number(text)
	return ok
}

func every[T any](items []T, holds func(T) bool) bool {
	for _, item := range items {
		if !holds(item) {
			return false
		}
	}
	return true
}

// count reads a whole number that the format requires here.
func (s *source) count(text string) int {
	n, ok := whole(text)
	if !ok {
		s.failf("%s is not a whole number", quote(text))
	}
	return n
}
