// Command site builds the page, and serves it for `make run`. Run it from the project's root.
package main

import (
	"flag"
	"fmt"
	"os"
)

func main() {
	out := flag.String("out", "dist", "the folder to write site/ and flis.html into")
	port := flag.Int("serve", -1, "after building, serve the site on this loopback `port`, or on a free one if it is 0 or taken")
	flag.Parse()
	err := build(*out)
	if err == nil && *port >= 0 {
		err = serve(siteFolder(*out), *port)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}
