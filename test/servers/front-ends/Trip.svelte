<script>
  let city = $state('1');
  let stops = $state(['1']);
</script>

<form>
  <pipit-chooser id="city" name="city" src="/api/cities/"
    value={city} onchange={(event) => (city = event.currentTarget.value)}></pipit-chooser>
  <pipit-chooser id="stops" name="stops" src="/api/cities/" multiple
    values={stops} onchange={(event) => (stops = event.currentTarget.values)}></pipit-chooser>
  <button type="button" id="load" onclick={() => ([city, stops] = ['4', ['5', '4']])}>Load</button>
  <output>{JSON.stringify({ city, stops })}</output>
</form>
