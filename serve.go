// Serve is a small file server for the built page, web/dist.
package main

import (
	"flag"
	"fmt"
	"io/fs"
	"log"
	"net"
	"net/http"
	"os"
	"strings"
	"time"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "the address to listen on; port 0 picks a free one")
	flag.Parse()
	log.SetFlags(0)

	// A Root refuses even a symbolic link that leads outside it.
	root, err := os.OpenRoot("web/dist")
	if err != nil {
		log.Fatalf("%v: run make build first", err)
	}
	listener, err := net.Listen("tcp", *addr)
	if err != nil {
		log.Fatalf("%v: pick another address, as in make run ADDR=127.0.0.1:9000", err)
	}
	fmt.Printf("multirel is at http://%s/\n", listener.Addr())
	server := http.Server{Handler: handler(root.FS()), ReadHeaderTimeout: 10 * time.Second}
	log.Fatal(server.Serve(listener))
}

func handler(site fs.FS) http.Handler {
	files := http.FileServerFS(site)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache") // a new build shows at the next reload
		if strings.HasSuffix(r.URL.Path, ".wasm") {
			w.Header().Set("Content-Type", "application/wasm") // whatever the system's own table says
		}
		files.ServeHTTP(w, r)
	})
}
