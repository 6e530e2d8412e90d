package main

import (
	"fmt"
	"net"
	"net/http"
	"time"
)

func serve(folder string, port int) error {
	listener, err := net.Listen("tcp", fmt.Sprintf("127.0.0.1:%d", port))
	if err != nil {
		if listener, err = net.Listen("tcp", "127.0.0.1:0"); err != nil {
			return err
		}
	}
	fmt.Printf("Fully Leafed is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
	files := http.FileServer(http.Dir(folder))
	server := &http.Server{
		ReadHeaderTimeout: 10 * time.Second,
		Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Cache-Control", "no-cache")
			files.ServeHTTP(w, r)
		}),
	}
	return server.Serve(listener)
}
