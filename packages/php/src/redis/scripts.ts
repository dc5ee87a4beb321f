// The first three arguments of both scripts are keys: the session, its tombstone and phpredis's lock.

/** Answers with the record, cut off after the byte at ARGV[4], and its time to live. */
export const READ = `
for i = 1, 2 do
  local ttl = redis.call('PTTL', ARGV[i])
  if ttl ~= -2 then return {redis.call('GETRANGE', ARGV[i], 0, ARGV[4]), ttl} end
end
`

export const UNCHANGED = 0
export const CHANGED = 1
export const LOCKED = 2

/**
 * Every write. A script is atomic, so it has only to respect PHP's lock and need not take it.
 * `target` is the number of the key that the new text belongs in.
 */
export const WRITE: string = `
local operation, expected, ttl, text, target = unpack(ARGV, 4)
if operation ~= 'touch' and redis.call('EXISTS', ARGV[3]) == 1 then return ${LOCKED} end

local holder = redis.call('EXISTS', ARGV[1]) == 1 and ARGV[1] or ARGV[2]
if redis.call('GET', holder) ~= (operation ~= 'create' and expected) then return ${UNCHANGED} end

if tonumber(ttl) <= 0 then
  redis.call('DEL', holder)
elseif operation == 'touch' then
  redis.call('PEXPIRE', holder, ttl)
else
  target = ARGV[tonumber(target)]
  redis.call('SET', target, text, 'PX', ttl)
  if target ~= holder then redis.call('DEL', holder) end
end
return ${CHANGED}
`
