package solve

import (
	"crypto/sha256"
	"fmt"
)

// Job identifies what the shards of one search have in common: the question, the number of shards, and
// the way the search is cut, which may differ between releases. It is "" if the run stopped before it was cut.
func (r *Run) Job() string {
	if r.fingerprint == "" {
		return ""
	}
	q, hash := r.request, sha256.New()
	_, _ = fmt.Fprintln(hash, q.Graph.Order(), q.Graph.Edges(), q.Required, q.Forbidden, q.Size, q.Shard.Count, r.fingerprint)
	for v := range q.Graph.Order() {
		_, _ = fmt.Fprintf(hash, "%q", q.Graph.Name(v)) // a hash does not fail
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:12])
}
