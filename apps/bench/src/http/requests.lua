-- Sends the Cookie headers in a file, one to a line, in turn, starting at a given byte.
local file, head
local calls = 0

function init(args)
  file = assert(io.open(args[1]))
  file:seek("set", tonumber(args[2]))
  head = wrk.format():sub(1, -3)
end

function request()
  calls = calls + 1
  -- The first call is only wrk's check of the script.
  if calls == 2 then
    io.write("started\n")
    io.flush()
  end
  local cookie = file:read()
  if not cookie then
    file:seek("set")
    cookie = file:read()
  end
  return cookie and head .. "Cookie: " .. cookie .. "\r\n\r\n" or head .. "\r\n"
end

function done(summary, latency)
  local e = summary.errors
  io.write(string.format("\n[%d,%d,%d,%d]\n", summary.requests, summary.duration,
    latency:percentile(99), e.connect + e.read + e.write + e.status))
end
