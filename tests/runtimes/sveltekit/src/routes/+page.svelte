<script>
import { page } from '$app/state'

// biome-ignore lint/correctness/noUnusedVariables: the markup uses it
const { text } = page.data
</script>

<p>{text}</p>
