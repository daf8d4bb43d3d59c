/** The car's socket stays open, and all that is sent over it waits in a buffer. Returns how to let that through. */
export function freezeLink({ link }) {
  const buffered = [];
  const { send, receive } = link;
  const keep = (deliver) => (message) => link.socket && buffered.push({ socket: link.socket, deliver, message });
  link.send = (message) => link.welcomed && keep(send)(message);
  link.receive = keep(receive);
  return (count = Number.POSITIVE_INFINITY) => {
    if (count >= buffered.length) Object.assign(link, { send, receive });
    const due = buffered.splice(0, count);
    // What the car said while it was frozen goes out before its answers to what it now hears.
    for (const way of [send, receive]) {
      for (const { socket, deliver, message } of due)
        if (deliver === way && socket === link.socket) way.call(link, message);
    }
  };
}
