// The least that a relay can do: read a camera's part, and write it once to each viewer. It blocks on
// a slow viewer and reads no request, so it is a floor and no server. The argument is the camera's port.
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <err.h>
#include <netinet/tcp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_VIEWERS = 4096, MAX_PART = 1 << 20 };

static char part[MAX_PART];
static int viewers[MAX_VIEWERS];

static struct sockaddr_in loopback(int port) {
  return (struct sockaddr_in){
      .sin_family = AF_INET, .sin_port = htons(port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
}

// Reads up to an empty line into `part`, and gives the length.
static size_t read_head(FILE *camera) {
  size_t length = 0;
  while (length < 4 || memcmp(part + length - 4, "\r\n\r\n", 4) != 0) {
    if (!fgets(part + length, MAX_PART - length, camera)) {
      errx(1, "the camera has gone");
    }
    length += strlen(part + length);
  }
  return length;
}

static size_t read_part(FILE *camera) {
  size_t head = read_head(camera);
  const char *field = strstr(part, "Content-Length:");
  size_t rest = field ? strtoul(strchr(field, ':') + 1, NULL, 10) + strlen("\r\n") : MAX_PART;
  if (head + rest > MAX_PART || fread(part + head, 1, rest, camera) != rest) {
    errx(1, "the camera sent a bad part");
  }
  return head + rest;
}

int main(int count, char **arguments) {
  if (count != 2) {
    errx(2, "give the camera's port");
  }
  struct sockaddr_in far = loopback(atoi(arguments[1]));
  struct sockaddr_in near = loopback(0);
  socklen_t size = sizeof near;
  int upstream = socket(AF_INET, SOCK_STREAM, 0);
  int listener = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
  if (connect(upstream, &far, size) || bind(listener, &near, size) || listen(listener, MAX_VIEWERS) ||
      getsockname(listener, &near, &size) ||
      setsockopt(listener, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int))) {
    err(1, "no socket");
  }
  dprintf(upstream, "GET / HTTP/1.0\r\n\r\n");
  dprintf(STDOUT_FILENO, "Listening on port %d.\n", ntohs(near.sin_port));
  FILE *camera = fdopen(upstream, "r");
  read_head(camera);
  for (int watching = 0;;) {
    size_t length = read_part(camera);
    while (watching < MAX_VIEWERS && (viewers[watching] = accept(listener, NULL, NULL)) >= 0) {
      dprintf(viewers[watching++],
              "HTTP/1.0 200 OK\r\nContent-Type: multipart/x-mixed-replace; boundary=camera\r\n\r\n");
    }
    for (int i = 0; i < watching; i++) {
      send(viewers[i], part, length, MSG_NOSIGNAL);
    }
  }
}
