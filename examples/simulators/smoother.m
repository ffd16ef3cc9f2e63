function smoother(gain, seed)
  % How hard should a noisy signal be smoothed? One run follows a random walk and prints its errors.
  % It runs in Octave and in MATLAB, where the command is ["matlab", "-batch", "smoother({gain}, {seed})"].
  rng(seed);
  truth = 0;
  estimate = 0;
  errors = zeros(1, 50);
  for step = 1:50
    truth = truth + 0.3 * randn();
    estimate = estimate + gain * (truth + randn() - estimate);
    errors(step) = estimate - truth;
  end
  fprintf('%.17g ', errors);
  fprintf('\n');
end
