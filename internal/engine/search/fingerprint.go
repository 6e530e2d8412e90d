package search

import (
	"crypto/sha256"
	"fmt"
)

// Fingerprint is the same for two plans of one problem only if their tasks are. Releases may
// cut a search differently, and tasks from two different cuts prove nothing together.
func (plan *Plan) Fingerprint() string {
	hash := sha256.New()
	note := func(values ...any) { _, _ = fmt.Fprintln(hash, values...) } // a hash does not fail
	numbers := map[*branch]int{nil: 0}
	var number func(b *branch) int
	number = func(b *branch) int {
		if _, seen := numbers[b]; !seen {
			note(number(b.parent), b.decisions)
			numbers[b] = len(numbers)
		}
		return numbers[b]
	}
	note(plan.known.Leaves)
	for _, t := range plan.tasks {
		note(number(t.branch), t.least, t.most)
	}
	return fmt.Sprintf("%x", hash.Sum(nil))
}
