// Package suggest guesses what a mistyped word was meant to be.
package suggest

import "strings"

// Nearest returns the choice most like the word, or "" if none is close.
func Nearest(word string, choices []string) string {
	const longestWord = 64
	if word == "" || len(word) > longestWord {
		return ""
	}
	word = strings.ToLower(word)
	nearest, least := "", len(word)/3+2
	for _, choice := range choices {
		distance := editDistance(word, choice)
		if len(word) >= 3 && (strings.HasPrefix(choice, word) || strings.HasPrefix(word, choice)) {
			distance = min(distance, 1)
		}
		if distance < least {
			nearest, least = choice, distance
		}
	}
	return nearest
}

func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}

// Quote returns a user's text in quotation marks, cut to a length that fits a message.
func Quote(text string) string {
	const longest = 40
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return "“" + text + "”"
}
