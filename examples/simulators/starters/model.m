% How many loaves should a baker order each day? Put your own model in simulate(). It needs Octave 7 or later.
1; % This makes the file a script, which may then define functions.

function outputs = simulate(parameters, seed)
  rng(seed); % Take all randomness from the seed, so that a run can be repeated.
  sold = min(parameters.order, 50 + 100 * rand(1, 30));
  outputs.profit = 5 * mean(sold) - 3 * parameters.order;
  outputs.waste = parameters.order - mean(sold);
end

% Each line asks for one run: {"design": "order = 90", "parameters": {"order": 90}, "run": 0, "seed": 123}
while true
  try
    line = input('', 's'); % fgetl(stdin) would wait for the line after it.
  catch
    break; % No more runs are wanted.
  end
  request = jsondecode(line);
  disp(jsonencode(simulate(request.parameters, request.seed)));
  fflush(stdout); % Without the flush, the answer waits in a buffer.
end
