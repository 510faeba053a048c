import type { Port } from './port.ts';

/** Helix loads a schema's libraries in the order of their names, and any of them may use this one. */
const PATH = 'schema/libs/0_sh_netstream.lua';

const LIBRARY = `-- netstream.Start and netstream.Hook, on the net library. A full netstream that is there already is left alone.
if netstream and not netstream.isPorted then return end

local MESSAGE = "PortedNetstream"

netstream = netstream or {isPorted = true, stored = {}}

function netstream.Hook(name, callback)
	netstream.stored[name] = callback
end

local function write(name, ...)
	net.Start(MESSAGE)
	net.WriteString(name)
	net.WriteUInt(select("#", ...), 8)
	net.WriteTable({...})
end

if SERVER then
	util.AddNetworkString(MESSAGE)

	-- The receivers are a player, a list of players, a position, or nil for everyone.
	function netstream.Start(receivers, name, ...)
		write(name, ...)
		if not receivers then
			net.Broadcast()
		elseif isvector(receivers) then
			net.SendPVS(receivers)
		elseif istable(receivers) then
			local players = {}
			for key, value in pairs(receivers) do
				players[#players + 1] = isentity(value) and value or key
			end
			net.Send(players)
		else
			net.Send(receivers)
		end
	end
else
	function netstream.Start(name, ...)
		write(name, ...)
		net.SendToServer()
	end
end

net.Receive(MESSAGE, function(_, sender)
	local callback = netstream.stored[net.ReadString()]
	if not callback then return end

	local count = net.ReadUInt(8)
	local values = net.ReadTable()
	if SERVER then
		callback(sender, unpack(values, 1, count))
	else
		callback(unpack(values, 1, count))
	end
end)
`;

export function addNetstream(port: Port): void {
  if (!port.needsNetstream) return;
  port
    .create('namespaces', PATH, LIBRARY)
    .note(
      'changed',
      undefined,
      'Helix has no netstream, so its Start and Hook are added.',
      'One message holds 64 KB at most. Try the largest in the game.',
    );
}
